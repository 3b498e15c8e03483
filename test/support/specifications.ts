import { Random } from '../../src/base/random.js';
import { FormulaTruth } from '../../src/check/formulas.js';
import { copyVariables } from '../../src/problem/copy.js';
import { ALWAYS, not, type FormulaRef } from '../../src/problem/formulas.js';
import { Specification } from '../../src/problem/specification.js';
import { compareSum } from '../../src/problem/sums.js';
import { Terms } from '../../src/problem/terms.js';
import { ValueList } from '../../src/problem/values.js';
import { allAssignments } from './brute-force.js';
import { randomLiteral } from './mixed-problems.js';

const RELATIONS = ['=', '!=', '<', '<=', '>', '>='] as const;

/** A few variables, and a source of formulas over them that nest and share every kind of node. */
export function randomFormulas(seed: number) {
  const random = new Random(seed);
  const specification = new Specification();
  const { formulas, problem } = specification;
  const terms = new Terms(specification);
  const sizes = [2, 2, 2, 1 + random.below(4), 3];
  sizes.forEach((size, index) => problem.names.declare(`v${index}`, ValueList.range(0, size)));

  const declaredOnly = copyVariables(problem);
  const made: FormulaRef[] = [];
  const pick = <T>(items: readonly T[]) => items[random.below(items.length)];
  const some = <T>(make: () => T) => Array.from({ length: 2 + random.below(3) }, make);
  const term = () => ({ variable: random.below(sizes.length), offset: pick([0, 0, 1, -1]) });

  function formula(depth = 3): FormulaRef {
    if (random.below(40) === 0) {
      return ALWAYS ^ random.below(2);
    }
    if (made.length > 0 && random.below(6) === 0) {
      return pick(made) ^ random.below(2);
    }
    if (depth === 0 || random.below(5) === 0) {
      return formulas.literal(randomLiteral(declaredOnly, random));
    }
    const inner = () => formula(random.below(depth));
    const result = pick([
      () => formulas.and(some(inner)),
      () => formulas.or(some(inner)),
      () => formulas.implies(inner(), inner()),
      () => formulas.xor(some(inner)),
      () => formulas.iff(inner(), inner()),
      () => formulas.ite(inner(), inner(), inner()),
      () => {
        const operands = [...some(inner), inner()];
        const weights = operands.map(() => pick([1, 1, 1, 2, 3, -2]));
        const sum = { formulas: operands, weights, constant: 1 - random.below(6) };
        return compareSum(formulas, sum, pick(RELATIONS));
      },
      () => terms.compare(term(), pick(RELATIONS), term()),
      () => terms.allDifferent(some(term)),
      () => {
        const columns = some(term);
        const row = () => columns.map(() => random.below(3));
        return terms.table(columns, [...some(row), ...some(row)]);
      },
    ])();
    made.push(result);
    return random.below(3) === 0 ? not(result) : result;
  }

  /** The assignments of the declared variables that satisfy all of the formulas, sorted. */
  function modelsOf(required: FormulaRef[]) {
    const models: string[] = [];
    for (const assignment of allAssignments(sizes)) {
      const truth = new FormulaTruth(specification, assignment);
      if (required.every((formula) => truth.holds(formula))) {
        models.push(assignment.join());
      }
    }
    return models.sort();
  }

  return { specification, formula, modelsOf, declared: sizes.length };
}
