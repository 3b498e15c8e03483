import type { Lit } from '../../base/literal.js';
import type { Cardinality } from '../../problem/certificate.js';
import { literalsByKey, type AtLeast } from '../../problem/constraints.js';
import type { Problem } from '../../problem/problem.js';
import { FALSE, OPEN, TRUE } from '../root-values.js';
import type { Premises } from './premises.js';

/** Adds what the problem's domains, all-different groups and sums say about counts. */
export function addNativePremises(problem: Problem, premises: Premises): void {
  const { variables } = problem;
  for (let variable = 0; variable < variables.count; variable++) {
    if (!variables.isBoolean(variable)) {
      const literals = Int32Array.from(variables.literalsOf(variable));
      premises.add({ literals, bound: 1 });
      premises.addAtMostOne(literals);
    }
  }
  for (const members of problem.allDifferents) {
    for (const rivals of literalsByKey(members, variables)) {
      premises.addAtMostOne(Int32Array.from(rivals));
    }
  }
  problem.atLeasts.forEach((atLeast, sum) => {
    const { values } = premises.view;
    if (atLeast.unless === undefined || values[atLeast.unless] === FALSE) {
      premises.add({ ...fewestLiterals(atLeast, values), sum });
    }
  });
}

/** The sum's open literals, and how many of the heaviest it takes to reach the bound. */
function fewestLiterals({ literals, weights, bound }: AtLeast, values: Int8Array): Cardinality {
  const open = new Map<Lit, number>();
  let missing = bound;
  literals.forEach((literal, index) => {
    const weight = weights?.[index] ?? 1;
    if (values[literal] === OPEN) {
      open.set(literal, (open.get(literal) ?? 0) + weight);
    } else if (values[literal] === TRUE) {
      missing -= weight;
    }
  });
  const ascending = Float64Array.from(open.values()).sort();
  let count = 0;
  while (missing > 0 && count < ascending.length) {
    missing -= ascending[ascending.length - ++count];
  }
  return { literals: Int32Array.from(open.keys()), bound: count };
}
