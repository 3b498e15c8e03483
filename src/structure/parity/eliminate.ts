import type { Effort } from '../../base/effort.js';
import type { Equation } from '../../base/equations.js';
import type { Work } from '../../base/work.js';
import { runDenseStage } from './dense.js';
import { Elimination } from './elimination.js';
import { SparseStage } from './sparse.js';

/** Eliminates the wanted columns, or stops at 0 = 1. Gives nothing if the effort runs out. */
export function* eliminate(
  equations: readonly Equation[],
  wanted: Uint8Array,
  effort: Effort,
): Work<Elimination | undefined> {
  const elimination = new Elimination(equations, wanted);
  yield* new SparseStage(elimination, effort).run();
  const isDone = elimination.isContradictory || (yield* runDenseStage(elimination, effort));
  return isDone ? elimination : undefined;
}
