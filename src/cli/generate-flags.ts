import { Option, type Command } from 'commander';
import { CARDINALITY_ENCODINGS, DOMAIN_ENCODINGS, TARGET_FORMATS } from '../encode/choices.js';
import type { ConvertOptions } from '../queries/convert.js';
import { addFlags } from './flags.js';

export interface GenerateFlags extends Partial<ConvertOptions> {
  readonly output?: string;
  readonly seed?: string;
  readonly planted?: boolean;
}

const GENERATE_FLAGS = [
  new Option('--to <format>', 'fd by default, or cnf for a Boolean family').choices(TARGET_FORMATS),
  new Option('-o, --output <file>', 'write here instead of to standard output'),
  new Option('--seed <n>', 'seed of every random choice'),
  new Option('--planted', 'make the random choices so that there is a solution'),
  new Option('--encoding <name>', 'for domains, as in convert').choices([
    ...DOMAIN_ENCODINGS,
    'no-negation',
  ]),
  new Option('--cardinality <name>', 'for counts, as in convert').choices(CARDINALITY_ENCODINGS),
];

export function addGenerateCommand(program: Command): void {
  const generate = program
    .command('generate')
    .description('write a problem of a well-known family')
    .argument('[family]', 'leave it out to list the families')
    .argument('[args...]', "the family's arguments")
    .action(async (family: string | undefined, words: string[], flags: GenerateFlags) => {
      const command = await import('./commands/generate.js');
      if (family === undefined) {
        command.listFamilies();
      } else {
        await command.generate(family, words, flags);
      }
    });
  addFlags(generate, GENERATE_FLAGS);
}
