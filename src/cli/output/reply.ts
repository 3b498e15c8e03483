import { publicStats } from '../../api/stats.js';
import type { StopReason } from '../../base/budget.js';
import type { FormulaRef } from '../../problem/formulas.js';
import type { Outcome } from '../../queries/solve/session.js';
import type { OutputFlags } from '../flags/common.js';
import { EXIT_ANSWERED, EXIT_STOPPED } from '../terminal/exit-codes.js';
import { asLines } from '../terminal/harmless.js';
import { print, printError } from '../terminal/streams.js';
import { coreInWords, type Answer } from './answer.js';
import { remarks, spellCore, STOP_NOTES } from './remarks.js';

/** The answer to one of the further questions, for programs and for people. */
export interface Reply {
  /** Left out if standard output is taken. Remarks then go to standard error. */
  readonly json?: { readonly status: string } & Readonly<Record<string, unknown>>;
  readonly lines: readonly string[];
  /** Lines that `--quiet` leaves out. */
  readonly notes?: readonly string[];
  readonly isStopped?: boolean;
}

export function stoppedReply(reason: StopReason): Reply {
  const json = { status: 'unknown', reason };
  return { json, lines: ['unknown'], notes: [STOP_NOTES[reason]], isStopped: true };
}

export function replyWithoutModel(
  outcome: Exclude<Outcome, { status: 'sat' }>,
  assumed: ReadonlyMap<FormulaRef, string>,
): Reply {
  if (outcome.status === 'unknown') {
    return stoppedReply(outcome.reason);
  }
  const core = coreInWords(outcome.core, assumed);
  const notes = core && [`conflicting assumptions: ${spellCore(core)}`];
  return { json: { ...outcome, core }, lines: ['unsatisfiable'], notes };
}

/** Gives the exit code. */
export function printReply(
  reply: Reply,
  spent: Pick<Answer, 'statistics' | 'seconds'>,
  flags: OutputFlags,
): number {
  const { json, notes = [], isStopped } = reply;
  const remarkLines = asLines(remarks(notes, spent, flags));
  if (json === undefined) {
    print(asLines(reply.lines));
    printError([...remarkLines].join(''));
  } else if (flags.json) {
    print([JSON.stringify({ ...json, stats: publicStats(spent.statistics, spent.seconds) }), '\n']);
  } else {
    print([...asLines(reply.lines), ...remarkLines]);
  }
  return isStopped ? EXIT_STOPPED : EXIT_ANSWERED;
}
