import { namesInCore } from '../../api/results.js';
import { publicStats } from '../../api/stats.js';
import type { StopReason } from '../../base/budget.js';
import type { FormulaRef } from '../../problem/formulas.js';
import type { Outcome } from '../../queries/solve/session.js';
import type { OutputFlags } from '../flags/common.js';
import { harmless } from '../terminal/diagnostics.js';
import { EXIT_ANSWERED, EXIT_STOPPED } from '../terminal/exit-codes.js';
import { print, printError } from '../terminal/streams.js';
import type { Answer } from './answer.js';
import { statisticsTable, STOP_NOTES } from './remarks.js';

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
  const core = assumed.size > 0 ? namesInCore(outcome.core, assumed) : undefined;
  const notes = core && [`conflicting assumptions: ${core.join(', ') || 'none'}`];
  return { json: { ...outcome, core }, lines: ['unsatisfiable'], notes };
}

/** Gives the exit code. */
export function printReply(
  reply: Reply,
  spent: Pick<Answer, 'statistics' | 'seconds'>,
  flags: OutputFlags,
): number {
  const { json, notes = [], isStopped } = reply;
  const remarks = [...(flags.quiet ? [] : notes), ...(flags.stats ? statisticsTable(spent) : [])];
  const ended = (line: string): string => `${harmless(line)}\n`;
  if (json === undefined) {
    print(reply.lines.map(ended));
    printError(remarks.map(ended).join(''));
  } else if (flags.json) {
    print([JSON.stringify({ ...json, stats: publicStats(spent.statistics, spent.seconds) }), '\n']);
  } else {
    print(reply.lines.concat(remarks).map(ended));
  }
  return isStopped ? EXIT_STOPPED : EXIT_ANSWERED;
}
