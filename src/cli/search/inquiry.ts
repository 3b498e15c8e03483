import type { StopReason } from '../../base/budget.js';
import { Statistics } from '../../engine/statistics.js';
import type { FormulaRef } from '../../problem/formulas.js';
import { Reasoner } from '../../queries/solve/reasoner.js';
import type { Source } from '../../queries/source.js';
import { engineOptionsFrom, type QuestionFlags } from '../flags/common.js';
import { readAssumptions } from '../input/assumptions.js';
import { load, type FileReader } from '../input/load.js';
import { printReply, stoppedReply, type Reply } from '../output/reply.js';
import { Run } from '../terminal/run.js';

/** A file that has been read, for a question other than whether it has a model. */
export interface Inquiry {
  readonly source: Source;
  readonly reasoner: Reasoner;
  /** Each with the words that the user wrote for it. */
  readonly assumed: ReadonlyMap<FormulaRef, string>;
  readonly run: Run;
}

interface Command {
  ask(inquiry: Inquiry): Promise<Reply>;
  /** The reply if the run stops while it reads. */
  stopped?(reason: StopReason): Reply;
  readFile?: FileReader;
}

/** Reads the file, prints the command's reply, and gives the exit code. */
export async function inquire(
  path: string,
  flags: QuestionFlags,
  { ask, stopped = stoppedReply, readFile }: Command,
): Promise<number> {
  const options = engineOptionsFrom(flags);
  const { reply, ...spent } = await Run.during(flags, async (run) => {
    const source = await load(path, flags, run, readFile);
    if (source === undefined) {
      return { reply: stopped(run.stopReason), statistics: new Statistics(), seconds: run.seconds };
    }
    const assumed = await readAssumptions(flags.assume ?? [], source);
    const reasoner = new Reasoner(withoutObjective(source), options);
    const reply = await ask({ source, reasoner, assumed, run });
    return { reply, statistics: reasoner.statistics, seconds: run.seconds };
  });
  return printReply(reply, spent, flags);
}

/** The further questions are about all solutions, and not the best. */
export function withoutObjective({ specification }: Source): Source['specification'] {
  specification.objective = undefined;
  specification.problem.objective = undefined;
  return specification;
}
