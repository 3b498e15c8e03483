import { negate } from '../../base/literal.js';
import type { Problem } from '../../problem/problem.js';
import type { Var } from '../../problem/variables.js';

/** By variable, the values that agree with all unit clauses. */
export function liveValuesOf(problem: Problem): number[][] {
  const { variables } = problem;
  const isDenied = deniedLiterals(problem);
  return Array.from({ length: variables.count }, (_, variable) =>
    [...Array(variables.size(variable)).keys()].filter(
      (value) => isDenied[variables.equals(variable, value)] === 0,
    ),
  );
}

/** By literal `v=x`, 1 if a unit clause rules it out, directly or across one disequality. */
function deniedLiterals({ variables, clauses, disequalities: edges }: Problem): Uint8Array {
  const isDenied = new Uint8Array(2 * variables.atomCount);
  for (let clause = 0; clause < clauses.count; clause++) {
    if (clauses.end(clause) === clauses.start(clause) + 1) {
      isDenied[negate(clauses.entries.items[clauses.start(clause)])] = 1;
    }
  }
  const deny = (variable: Var, value: number): void => {
    if (value >= 0 && value < variables.size(variable)) {
      isDenied[variables.equals(variable, value)] = 1;
    }
  };
  const givens = new Map<Var, number>();
  for (let variable = 0; variable < variables.count; variable++) {
    const values = [...Array(variables.size(variable)).keys()];
    const stated = values.filter(
      (value) => isDenied[negate(variables.equals(variable, value))] === 1,
    );
    if (stated.length > 0) {
      givens.set(variable, stated[0]);
      // Two given values rule each other out, too.
      const survivor = stated.length === 1 ? stated[0] : undefined;
      values.filter((value) => value !== survivor).forEach((value) => deny(variable, value));
    }
  }
  for (let edge = 0; edge < edges.count; edge++) {
    const left = edges.left(edge);
    const right = edges.right(edge);
    if (givens.has(left)) {
      deny(right, givens.get(left)! - edges.offset(edge));
    }
    if (givens.has(right)) {
      deny(left, givens.get(right)! + edges.offset(edge));
    }
  }
  return isDenied;
}
