import type { Budget } from '../base/budget.js';
import { unlessStopped, type Work } from '../base/work.js';
import { Lowering } from '../encode/lower.js';
import type { EngineOptions } from '../engine/options.js';
import type { Problem } from '../problem/problem.js';
import type { Specification } from '../problem/specification.js';
import { analyze } from '../structure/analyze.js';
import { confirmedReason } from './solve/structured-engine.js';

export type Counts = Readonly<Record<string, number>>;

export interface Inspection {
  /** Of the problem as the engine gets it, with its formulas lowered. */
  readonly sizes: Counts;
  readonly recovered: Counts;
  /** Why there is no model, if structure alone shows that. */
  readonly refutation: string | undefined;
}

/** Runs every recovery, and no search. */
export function* inspect(
  specification: Specification,
  options: EngineOptions,
  budget: Budget,
): Work<Inspection> {
  const { problem } = specification;
  new Lowering(specification).update();
  const { counts, certificate } = yield* analyze(problem, options, budget, 'thorough');
  const refutation =
    certificate && (yield* unlessStopped(confirmedReason(problem, certificate), budget));
  return { sizes: sizesOf(problem), recovered: counts, refutation };
}

function sizesOf(problem: Problem): Counts {
  const { variables, clauses } = problem;
  let booleans = 0;
  for (let variable = 0; variable < variables.count; variable++) {
    booleans += Number(variables.isBoolean(variable));
  }
  return {
    variables: variables.count,
    booleans,
    domainValues: variables.atomCount - booleans,
    clauses: clauses.count,
    literals: clauses.entries.length,
    xors: problem.xors.count,
    sums: problem.atLeasts.length,
    gates: problem.gates.count,
    disequalities: problem.disequalities.count,
    allDifferentGroups: problem.allDifferents.length,
    tables: problem.tables.length,
  };
}
