import { Option, type Command } from 'commander';
import {
  addFlags,
  inputOf,
  describeEngineOptions,
  INPUT_FLAGS,
  OUTPUT_FLAGS,
  readCount,
  SEARCH_FLAGS,
  type OutputFlags,
  type SearchFlags,
} from './common.js';

export interface ColorFlags extends SearchFlags, OutputFlags {
  readonly colors?: number;
  readonly svg?: string;
  readonly strict?: boolean;
}

const COLOR_FLAGS = [
  new Option('-k, --colors <n>', 'ask only whether this many colors suffice').argParser(readCount),
  new Option('--svg <file>', 'draw the colored graph'),
  new Option('--format <name>', 'the input is always read as a graph').choices(['graph']),
  ...INPUT_FLAGS.filter((flag) => flag.long === '--strict'),
  ...SEARCH_FLAGS.filter((flag) => flag.long !== '--assume'),
  ...OUTPUT_FLAGS,
];

export function addColorCommand(program: Command): void {
  const command = program
    .command('color')
    .description('color a graph with as few colors as possible')
    .argument('[graph]', 'a DIMACS graph or a list of edges; "-" or a pipe is standard input')
    .addHelpText('after', describeEngineOptions)
    .action(async (path: string | undefined, flags: ColorFlags) => {
      const input = inputOf(command, path);
      const { color } = await import('../commands/color.js');
      process.exitCode = await color(input, flags);
    });
  addFlags(command, COLOR_FLAGS);
}
