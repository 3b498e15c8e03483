import type { IntLists } from '../base/int-lists.js';
import type { Work } from '../base/work.js';
import { copyConstraints } from '../problem/copy.js';
import { Problem } from '../problem/problem.js';
import { ClauseView } from './clause-view.js';
import type { Analysis, Reduction } from './findings.js';

/** What a pass goes on from: the earlier passes' reduction, or else the problem with its lemmas. */
export function startingPoint({ problem, findings }: Analysis): Reduction {
  if (findings.reduction !== undefined) {
    return findings.reduction;
  }
  const joined = new Problem(problem.variables);
  copyConstraints(problem, joined);
  copyConstraints(findings.lemmas, joined);
  return { problem: joined, lift: (assignment) => assignment };
}

/** The problem's clauses as its view lists them, or undefined if propagation refutes them. */
export function* simplifiedClauses(problem: Problem): Work<IntLists | undefined> {
  const view = yield* ClauseView.of(problem);
  return view.isRefuted ? undefined : view.listClauses();
}

/** A problem without constraints, over a copy of these variables to which helpers can be added. */
export function withOwnVariables({ variables }: Problem): Problem {
  const problem = new Problem();
  for (let variable = 0; variable < variables.count; variable++) {
    problem.variables.add(variables.size(variable));
  }
  return problem;
}
