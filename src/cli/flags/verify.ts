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

export interface VerifyFlags extends InputFlags, OutputFlags, Pick<SearchFlags, 'timeLimit'> {
  readonly proof?: string;
  readonly model?: string;
}

const VERIFY_FLAGS = [
  new Option('--proof <file>', 'a DRAT proof, text or binary').conflicts('model'),
  new Option('--model <file>', "a solver's output, with a solution"),
  ...SEARCH_FLAGS.filter((flag) => flag.long === '--time-limit'),
  new Option('--json', 'print one JSON object'),
  new Option('--stats', "print the proof checker's counters"),
  new Option('-q, --quiet', 'leave out remarks and the progress line'),
];

export function addVerifyCommand(program: Command): void {
  const verify = program
    .command('verify')
    .description("check a DRAT proof or a model, fdsat's or another solver's")
    .argument('[file]', 'the problem; "-" or a pipe is standard input')
    .addHelpText('after', '\nExit code: 0 if verified, 3 if rejected, 2 if stopped, 1 on an error.')
    .action(async (file: string | undefined, flags: VerifyFlags) => {
      const input = inputOf(verify, file);
      const command = await import('../commands/verify.js');
      process.exitCode = await command.verify(input, flags);
    });
  addFlags(verify, [...VERIFY_FLAGS, ...INPUT_FLAGS]);
}
