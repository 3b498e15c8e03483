import { Command, type Option } from 'commander';
import { addColorCommand } from './flags/color.js';
import { addConvertCommand } from './flags/convert.js';
import {
  addFlags,
  inputOf,
  describeEngineOptions,
  INPUT_FLAGS,
  OUTPUT_FLAGS,
  PROOF_FLAGS,
  SEARCH_FLAGS,
  type QuestionFlags,
} from './flags/common.js';
import { addGenerateCommand } from './flags/generate.js';
import { addInspectCommand } from './flags/inspect.js';
import { harmlessLines } from './terminal/diagnostics.js';
import { print, printError } from './terminal/streams.js';
import { LIMIT_FLAG, OVER_FLAG } from './flags/projection.js';
import { THREAD_FLAGS } from './flags/threads.js';
import { addTraceCommand } from './flags/trace.js';
import { addVerifyCommand } from './flags/verify.js';
import { addWorkerCommand, CLUSTER_FLAGS } from './flags/cluster.js';

/** Filled in by the build. */
declare const PACKAGE_VERSION: string;

const EXAMPLES = `
Examples:
  fdsat problem.cnf                      solve; the same as "fdsat solve problem.cnf"
  fdsat problem.cnf.xz --time-limit 60   give up after a minute
  fdsat problem.cnf --json               one JSON object, for scripts
  fdsat problem.cnf --proof proof.drat   certify an unsatisfiable answer
  fdsat queens.fds -D n=50               solve a model, with a parameter
  echo "a | !a" | fdsat valid            is the formula always true?
  fdsat count queens.fds                 how many solutions?
  fdsat why schedule.fds                 which constraints conflict?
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

  addQuestion(
    program.command('solve', { isDefault: true }),
    'find a solution, or show that there is none (the default command)',
    async () => (await import('./commands/solve.js')).solve,
    [...PROOF_FLAGS, ...THREAD_FLAGS, ...CLUSTER_FLAGS],
  );
  addQuestion(
    program.command('valid'),
    'show that a formula is always true, or find a counterexample',
    async () => (await import('./commands/valid.js')).valid,
  );
  addEntails(program.command('entails'));
  addQuestion(
    program.command('backbone'),
    'list, for each variable, the values that some solution uses',
    async () => (await import('./commands/backbone.js')).backbone,
    [OVER_FLAG],
  );
  addQuestion(
    program.command('models'),
    'list every solution',
    async () => (await import('./commands/models.js')).models,
    [OVER_FLAG, LIMIT_FLAG],
  );
  addQuestion(
    program.command('count'),
    'count the solutions',
    async () => (await import('./commands/count.js')).count,
    [OVER_FLAG, LIMIT_FLAG],
  );
  addQuestion(
    program.command('why'),
    'find a minimal set of constraints that conflict',
    async () => (await import('./commands/why.js')).why,
    [],
  );

  addInspectCommand(program);
  addVerifyCommand(program);
  addColorCommand(program);
  addConvertCommand(program);
  addGenerateCommand(program);
  addTraceCommand(program);
  addWorkerCommand(program);

  return program;
}

function addEntails(command: Command): void {
  command
    .description('show that a formula holds in every solution, or find a counterexample')
    .argument('<file>', 'the problem; "-" is standard input')
    .argument('<formula>', 'in the modeling language, or a clause such as "1 -2"')
    .addHelpText('after', describeEngineOptions)
    // A clause may start with a minus sign. An unknown flag still fails, as one argument too many.
    .allowUnknownOption()
    .action(async (file: string, formula: string, flags: QuestionFlags) => {
      const { entails } = await import('./commands/entails.js');
      process.exitCode = await entails(file, formula, flags);
    });
  addFlags(command, [...INPUT_FLAGS, ...SEARCH_FLAGS, ...PROOF_FLAGS, ...OUTPUT_FLAGS]);
}

/** Completes a command that asks something about one file. */
function addQuestion(
  command: Command,
  description: string,
  loadCommand: () => Promise<(path: string, flags: QuestionFlags) => Promise<number>>,
  ownFlags: readonly Option[] = PROOF_FLAGS,
): void {
  command
    .description(description)
    .argument('[file]', 'a model, a formula, DIMACS, OPB or AIGER; "-" or a pipe is standard input')
    .addHelpText('after', describeEngineOptions)
    .action(async (file: string | undefined, flags: QuestionFlags) => {
      const input = inputOf(command.parent!, file);
      const run = await loadCommand();
      process.exitCode = await run(input, flags);
    });
  addFlags(command, [...INPUT_FLAGS, ...SEARCH_FLAGS, ...ownFlags, ...OUTPUT_FLAGS]);
}
