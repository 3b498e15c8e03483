import type { Lit } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { GATE_KINDS } from '../../src/problem/constraints.js';
import { Problem } from '../../src/problem/problem.js';

export const CONSTRAINT_KINDS = [
  'clause',
  'xor',
  'cardinality',
  'weighted',
  'gate',
  'disequality',
  'allDifferent',
  'table',
] as const;

export type ConstraintKind = (typeof CONSTRAINT_KINDS)[number];

function times<T>(count: number, make: (index: number) => T) {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function randomLiteral(problem: Problem, random: Random): Lit {
  const variable = random.below(problem.variables.count);
  const value = random.below(problem.variables.size(variable));
  return problem.variables.equals(variable, value) ^ random.below(2);
}

/** Repeated and opposite literals, empty lists and impossible bounds all turn up. */
export function addRandomConstraint(problem: Problem, random: Random, kind: ConstraintKind) {
  const { variables } = problem;
  const literal = () => randomLiteral(problem, random);
  const variable = () => random.below(variables.count);
  const length = (most: number) =>
    random.below(20) === 0 ? random.below(2) : 2 + random.below(most - 1);
  switch (kind) {
    case 'clause':
      return problem.clauses.add(times(1 + length(4), literal));
    case 'xor':
      return problem.xors.add(times(length(8), literal));
    case 'cardinality':
    case 'weighted': {
      const literals = Int32Array.from(times(length(9), literal));
      const weights = Float64Array.from(literals, () =>
        kind === 'weighted' ? 1 + random.below(9) : 1,
      );
      const total = weights.reduce((sum, weight) => sum + weight, 0);
      const share = random.below(6) === 0 ? 1.4 * random.fraction() - 0.2 : 0.7 * random.fraction();
      return void problem.atLeasts.push({
        literals,
        weights: kind === 'weighted' ? weights : undefined,
        bound: Math.ceil(total * share),
        unless: random.below(3) === 0 ? literal() : undefined,
      });
    }
    case 'gate': {
      const gate = GATE_KINDS[random.below(GATE_KINDS.length)];
      return problem.gates.add(gate, literal(), times(gate === 'ite' ? 3 : length(6), literal));
    }
    case 'disequality':
      return problem.disequalities.add(
        variable(),
        variable(),
        random.coin() ? 0 : random.below(7) - 3,
      );
    case 'allDifferent': {
      const order = times(variables.count, (index) => index);
      random.shuffle(order);
      const chosen = [...order.slice(0, length(6)), ...times(+(random.below(8) === 0), variable)];
      const members = chosen.map((variable) => {
        const keys = times(
          Math.max(variables.size(variable), chosen.length) + random.below(2),
          (key) => key,
        );
        random.shuffle(keys);
        return { variable, keys: keys.slice(0, variables.size(variable)) };
      });
      return void problem.allDifferents.push(members);
    }
    case 'table': {
      const columns = times(1 + random.below(4), variable);
      const row = () => columns.map((column) => random.below(variables.size(column)));
      const rows = times(length(4 * columns.length ** 2), row);
      return void problem.tables.push({ variables: columns, rows });
    }
  }
}

/** A problem with every kind of constraint, by default small enough to enumerate. */
export function mixedProblem(
  seed: number,
  { variableCount = 6, maxSize = 4, maxConstraints = 7, kinds = [...CONSTRAINT_KINDS] } = {},
) {
  const random = new Random(seed);
  const problem = new Problem();
  for (let count = 0; count < variableCount; count++) {
    problem.variables.add(random.below(12) === 0 ? 1 : 2 + random.below(maxSize - 1));
  }
  for (let count = 1 + random.below(maxConstraints); count > 0; count--) {
    addRandomConstraint(problem, random, kinds[random.below(kinds.length)]);
  }
  return problem;
}
