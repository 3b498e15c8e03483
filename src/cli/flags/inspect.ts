import { Option, type Command } from 'commander';
import {
  addFlags,
  inputOf,
  INPUT_FLAGS,
  SEARCH_FLAGS,
  type InputFlags,
  type OutputFlags,
  type SearchFlags,
} from './common.js';

export type InspectFlags = InputFlags &
  Pick<SearchFlags, 'timeLimit' | 'seed' | 'set'> &
  Pick<OutputFlags, 'json' | 'quiet'>;

const INSPECT_FLAGS = [
  ...SEARCH_FLAGS.filter((flag) => ['time-limit', 'seed', 'set'].includes(flag.name())),
  new Option('--json', 'print one JSON object'),
  new Option('-q, --quiet', 'leave out the progress line'),
];

export function addInspectCommand(program: Command): void {
  const inspect = program
    .command('inspect')
    .description("show a problem's sizes, and the structure that its clauses hide")
    .argument('[file]', 'any input; "-" or a pipe is standard input')
    .action(async (file: string | undefined, flags: InspectFlags) => {
      const input = inputOf(inspect, file);
      const command = await import('../commands/inspect.js');
      process.exitCode = await command.inspectFile(input, flags);
    });
  addFlags(inspect, [...INPUT_FLAGS, ...INSPECT_FLAGS]);
}
