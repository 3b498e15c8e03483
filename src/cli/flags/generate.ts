import { Option, type Command } from 'commander';
import { TARGET_FORMATS } from '../../encode/choices.js';
import type { ConvertOptions } from '../../queries/convert.js';
import { WRITING_FLAGS } from './convert.js';
import { addFlags } from './common.js';

export interface GenerateFlags extends Partial<ConvertOptions> {
  readonly output?: string;
  readonly seed?: string;
  readonly planted?: boolean;
}

const GENERATE_FLAGS = [
  new Option('--to <format>', 'fd by default, or cnf for a Boolean family').choices(TARGET_FORMATS),
  ...WRITING_FLAGS,
  new Option('--seed <n>', 'seed of every random choice'),
  new Option('--planted', 'make the random choices so that there is a solution'),
];

export function addGenerateCommand(program: Command): void {
  const generate = program
    .command('generate')
    .description('write a problem of a well-known family')
    .argument('[family]', 'leave it out to list the families')
    .argument('[args...]', "the family's arguments")
    .action(async (family: string | undefined, words: string[], flags: GenerateFlags) => {
      const command = await import('../commands/generate.js');
      if (family === undefined) {
        command.listFamilies();
      } else {
        process.exitCode = await command.generate(family, words, flags);
      }
    });
  addFlags(generate, GENERATE_FLAGS);
}
