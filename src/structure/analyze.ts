import type { Budget } from '../base/budget.js';
import { Effort } from '../base/effort.js';
import { unlessStopped, type Work } from '../base/work.js';
import type { Problem } from '../problem/problem.js';
import { eliminateByDiagrams } from './bdd/pass.js';
import { ClauseView } from './clause-view.js';
import { recoverCliques } from './counting/cliques.js';
import { refuteByCounting, refuteThroughHelpers } from './counting/refute.js';
import { recoverSubsets } from './counting/subsets.js';
import { reduceToDomains } from './domains/pass.js';
import { Findings, type Analysis, type StructureOptions } from './findings.js';
import { findGates } from './gates/find-gates.js';
import { findImpliedXors } from './grouping/implied-xors.js';
import { groupIntoTables } from './grouping/tables.js';
import { linearizeProducts } from './parity/products.js';
import { solveXors } from './parity/solve-xors.js';

type Pass = (analysis: Analysis) => Work<void>;

/** How far to look: at gates alone, up to the first refutation, or at all there is. */
export type Depth = 'gates' | 'usual' | 'thorough';

/** In order. Each may build on what the earlier ones found. */
const PASSES: readonly Pass[] = [
  findGates,
  solveXors,
  linearizeProducts,
  recoverCliques,
  recoverSubsets,
  refuteByCounting,
  refuteThroughHelpers,
  reduceToDomains,
  findImpliedXors,
  eliminateByDiagrams,
  groupIntoTables,
];

const BASE_TICKS = 20_000_000;
const TICKS_PER_LITERAL = 50;

export function* analyze(
  problem: Problem,
  options: StructureOptions,
  budget: Budget,
  depth: Depth = 'usual',
): Work<Findings> {
  const findings = new Findings(problem);
  const view = yield* unlessStopped(ClauseView.of(problem), budget);
  if (view === undefined) {
    return findings;
  }
  const allowance = BASE_TICKS + TICKS_PER_LITERAL * problem.size;
  for (const pass of depth === 'gates' ? [findGates] : PASSES) {
    if (view.isRefuted || budget.stopped || (findings.isRefuted && depth !== 'thorough')) {
      break;
    }
    yield;
    const effort = new Effort({ ticks: 0 }, budget, allowance);
    yield* unlessStopped(pass({ problem, options, view, findings, effort }), budget);
  }
  return findings;
}
