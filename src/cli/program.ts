import { Command } from 'commander';
import { addConvertCommand } from './convert-flags.js';
import {
  addFlags,
  describeEngineOptions,
  INPUT_FLAGS,
  OUTPUT_FLAGS,
  PROOF_FLAGS,
  SEARCH_FLAGS,
} from './flags.js';
import { addGenerateCommand } from './generate-flags.js';
import { harmlessLines } from './output/diagnostics.js';
import { print, printError } from './output/streams.js';

/** Filled in by the build. */
declare const PACKAGE_VERSION: string;

const EXAMPLES = `
Examples:
  fdsat problem.cnf                      solve; the same as "fdsat solve problem.cnf"
  fdsat problem.cnf.xz --time-limit 60   give up after a minute
  fdsat problem.cnf --json               one JSON object, for scripts
  fdsat problem.cnf --proof proof.drat   certify an unsatisfiable answer
  fdsat solve --help                     every flag`;

/** Declares every command. A command's code, in `commands/`, is loaded only when it runs. */
export function createProgram(): Command {
  const program = new Command('fdsat')
    .description('A SAT solver with native finite-domain variables.')
    .version(PACKAGE_VERSION)
    .addHelpText('after', EXAMPLES)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => print([text]),
      writeErr: printError,
      outputError: (text, write) => write(`fdsat: ${harmlessLines(text)}`),
    });

  const solve = program
    .command('solve', { isDefault: true })
    .description('find a solution, or show that there is none (the default command)')
    .argument('[file]', 'DIMACS CNF or finite-domain DIMACS; "-" or a pipe is standard input')
    .addHelpText('after', describeEngineOptions)
    .action(async (file: string | undefined, flags) => {
      if (file === undefined && process.stdin.isTTY) {
        program.help({ error: true });
      }
      const command = await import('./commands/solve.js');
      process.exitCode = await command.solve(file ?? '-', flags);
    });
  addFlags(solve, [...INPUT_FLAGS, ...SEARCH_FLAGS, ...PROOF_FLAGS, ...OUTPUT_FLAGS]);

  addConvertCommand(program);
  addGenerateCommand(program);

  return program;
}
