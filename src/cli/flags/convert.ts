import { Option, type Command } from 'commander';
import {
  CARDINALITY_ENCODINGS,
  DOMAIN_ENCODINGS,
  FORMULA_STYLES,
  TARGET_FORMATS,
} from '../../encode/choices.js';
import type { ConvertOptions } from '../../queries/convert.js';
import { addFlags, inputOf, INPUT_FLAGS, type InputFlags } from './common.js';

export interface ConvertFlags extends InputFlags, ConvertOptions {
  readonly output?: string;
  readonly quiet?: boolean;
}

/** For every command that writes a problem. */
export const WRITING_FLAGS = [
  new Option('-o, --output <file>', 'write here instead of to standard output'),
  new Option('--encoding <name>', 'for domains; direct by default, but fd keeps them').choices([
    ...DOMAIN_ENCODINGS,
    'no-negation',
  ]),
  new Option('--cardinality <name>', 'for counts and sums')
    .choices(CARDINALITY_ENCODINGS)
    .default('auto'),
];

const CONVERT_FLAGS = [
  new Option('--to <format>', 'the format to write').choices(TARGET_FORMATS).makeOptionMandatory(),
  ...WRITING_FLAGS,
  new Option('--formulas <name>', 'for nested formulas').choices(FORMULA_STYLES).default('tseitin'),
  new Option('-q, --quiet', 'leave out the progress line'),
];

export function addConvertCommand(program: Command): void {
  const convert = program
    .command('convert')
    .description('write a problem in another format, with its names as comments')
    .argument('[file]', 'any input; "-" or a pipe is standard input')
    .action(async (file: string | undefined, flags: ConvertFlags) => {
      const input = inputOf(convert, file);
      const command = await import('../commands/convert.js');
      process.exitCode = await command.convertFile(input, flags);
    });
  addFlags(convert, [...CONVERT_FLAGS, ...INPUT_FLAGS]);
}
