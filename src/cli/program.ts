import { Command, type Option } from 'commander';
import { COLOR_FLAGS } from './flags/color.js';
import { describeEngineOptions, SET_FLAG, type QuestionFlags } from './flags/common.js';
import { CONVERT_FLAGS } from './flags/convert.js';
import { GENERATE_FLAGS, type GenerateFlags } from './flags/generate.js';
import { INSPECT_FLAGS } from './flags/inspect.js';
import { BACKBONE_FLAGS, CLAIM_FLAGS, ENUMERATION_FLAGS, WHY_FLAGS } from './flags/questions.js';
import { SOLVE_FLAGS } from './flags/solve.js';
import { SPLIT_FLAGS } from './flags/split.js';
import { TRACE_FLAGS } from './flags/trace.js';
import { VERIFY_FLAGS } from './flags/verify.js';
import { WORKER_FLAGS, type WorkerFlags } from './flags/worker.js';
import { harmlessComplaint } from './terminal/harmless.js';
import { print, printError } from './terminal/streams.js';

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

const DEFAULT_COMMAND = 'solve';

interface Declaration {
  readonly name: string;
  readonly description: string;
  readonly flags: readonly Option[];
}

/** A command whose only argument is its input. */
interface FileCommand<Flags> extends Declaration {
  /** What the input is, if not a problem. */
  readonly input?: string;
  /** The function that it gives runs the command, and gives the exit code. */
  load(): Promise<(path: string, flags: Flags) => Promise<number>>;
}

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
      outputError: (text, write) => write(`fdsat: ${harmlessComplaint(text)}`),
    });

  addFileCommand(program, {
    name: DEFAULT_COMMAND,
    description: 'find a solution, or show that there is none (the default command)',
    flags: SOLVE_FLAGS,
    load: async () => (await import('./commands/solve.js')).solve,
  });
  addFileCommand(program, {
    name: 'valid',
    description: 'show that a formula is always true, or find a counterexample',
    flags: CLAIM_FLAGS,
    load: async () => (await import('./commands/valid.js')).valid,
  });
  addEntails(program);
  addFileCommand(program, {
    name: 'backbone',
    description: 'list, for each variable, the values that some solution uses',
    flags: BACKBONE_FLAGS,
    load: async () => (await import('./commands/backbone.js')).backbone,
  });
  addFileCommand(program, {
    name: 'models',
    description: 'list every solution',
    flags: ENUMERATION_FLAGS,
    load: async () => (await import('./commands/models.js')).models,
  });
  addFileCommand(program, {
    name: 'count',
    description: 'count the solutions',
    flags: ENUMERATION_FLAGS,
    load: async () => (await import('./commands/count.js')).count,
  });
  addFileCommand(program, {
    name: 'why',
    description: 'find a minimal set of constraints that conflict',
    flags: WHY_FLAGS,
    load: async () => (await import('./commands/why.js')).why,
  });
  addFileCommand(program, {
    name: 'inspect',
    description: "show a problem's sizes, and the structure that its clauses hide",
    flags: INSPECT_FLAGS,
    load: async () => (await import('./commands/inspect.js')).inspectFile,
  });
  addFileCommand(program, {
    name: 'verify',
    description: "check a DRAT proof or a model, fdsat's or another solver's",
    flags: VERIFY_FLAGS,
    load: async () => (await import('./commands/verify.js')).verify,
  });
  addFileCommand(program, {
    name: 'trace',
    description: 'show a search step by step, with its implication graph and its tree',
    flags: TRACE_FLAGS,
    load: async () => (await import('./commands/trace.js')).trace,
  });
  addFileCommand(program, {
    name: 'color',
    description: 'color a graph with as few colors as possible',
    input: 'a DIMACS graph or a list of edges',
    flags: COLOR_FLAGS,
    load: async () => (await import('./commands/color.js')).color,
  });
  addFileCommand(program, {
    name: 'convert',
    description: 'write a problem in another format, with its names as comments',
    flags: CONVERT_FLAGS,
    load: async () => (await import('./commands/convert.js')).convertFile,
  });
  addFileCommand(program, {
    name: 'split',
    description: 'divide a problem into cubes, and write it as iCNF for another solver',
    flags: SPLIT_FLAGS,
    load: async () => (await import('./commands/split.js')).split,
  });
  addGenerate(program);
  addWorker(program);
  return program;
}

function addCommand(program: Command, { name, description, flags }: Declaration): Command {
  const command = program.command(name, { isDefault: name === DEFAULT_COMMAND });
  flags.forEach((flag) => command.addOption(flag));
  if (flags.includes(SET_FLAG)) {
    command.addHelpText('after', describeEngineOptions);
  }
  return command.description(description);
}

function addFileCommand<Flags>(program: Command, declaration: FileCommand<Flags>): void {
  const { name, input = 'a model, a formula, DIMACS, WCNF, OPB or AIGER', load } = declaration;
  const command = addCommand(program, declaration)
    .argument('[file]', `${input}; "-" or a pipe is standard input`)
    .action(async (file: string | undefined, flags: Flags) => {
      if (file === undefined && process.stdin.isTTY) {
        (name === DEFAULT_COMMAND ? program : command).help({ error: true });
      }
      const run = await load();
      process.exitCode = await run(file ?? '-', flags);
    });
}

function addEntails(program: Command): void {
  const command = addCommand(program, {
    name: 'entails',
    description: 'show that a formula holds in every solution, or find a counterexample',
    flags: CLAIM_FLAGS,
  })
    .argument('<file>', 'the problem; "-" is standard input')
    .argument('<formula>', 'in the modeling language, or a clause such as "1 -2"')
    // A clause may start with a minus sign.
    .allowUnknownOption()
    .action(async (file: string, formula: string, flags: QuestionFlags) => {
      if (/^--[a-z]/.test(formula)) {
        command.error(`error: unknown option '${formula}'`);
      }
      const { entails } = await import('./commands/entails.js');
      process.exitCode = await entails(file, formula, flags);
    });
}

function addGenerate(program: Command): void {
  addCommand(program, {
    name: 'generate',
    description: 'write a problem of a well-known family',
    flags: GENERATE_FLAGS,
  })
    .argument('[family]', 'leave it out to list the families')
    .argument('[args...]', "the family's arguments")
    .action(async (family: string | undefined, words: string[], flags: GenerateFlags) => {
      const { generate, listFamilies } = await import('./commands/generate.js');
      process.exitCode =
        family === undefined ? listFamilies() : await generate(family, words, flags);
    });
}

function addWorker(program: Command): void {
  addCommand(program, {
    name: 'worker',
    description: 'serve "fdsat solve FILE --redis URL" until stopped; start one for each core',
    flags: WORKER_FLAGS,
  }).action(async (flags: WorkerFlags) => {
    const { worker } = await import('./commands/worker.js');
    process.exitCode = await worker(flags);
  });
}
