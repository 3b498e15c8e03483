import { describe, expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { negate } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { finish } from '../../src/base/work.js';
import { FormulaTruth } from '../../src/check/formulas.js';
import { FORMULA_STYLES } from '../../src/encode/choices.js';
import { lowerFormulas, Lowering } from '../../src/encode/lower.js';
import { toClauses } from '../../src/encode/to-cnf.js';
import { resolveOptions } from '../../src/engine/options.js';
import { copyVariables } from '../../src/problem/copy.js';
import { not, type FormulaRef } from '../../src/problem/formulas.js';
import type { Problem } from '../../src/problem/problem.js';
import { Specification } from '../../src/problem/specification.js';
import { compareSum, countOf } from '../../src/problem/sums.js';
import { Terms } from '../../src/problem/terms.js';
import { Session } from '../../src/queries/solve/session.js';
import { backtrackModels } from '../support/backtrack.js';
import { forSeeds } from '../support/seeds.js';
import { randomFormulas } from '../support/specifications.js';

describe.each(['tseitin', 'plaisted-greenbaum'] as const)('%s', (style) => {
  const modelsOf = (problem: Problem) =>
    backtrackModels(problem, { projected: style !== 'tseitin' });
  const shown = (problem: Problem, declared: number) =>
    modelsOf(problem)
      .map((model) => model.slice(0, declared).join())
      .sort();

  test('keeps the models, update after update', () =>
    forSeeds((seed) => {
      const { specification, formula, modelsOf, declared } = randomFormulas(seed);
      const lowering = new Lowering(specification, style);
      for (const count of [1, 2]) {
        for (let added = 0; added < count; added++) {
          specification.statements.push({ formula: formula() });
        }
        lowering.update();
        const expected = modelsOf(specification.statements.map(({ formula }) => formula));
        expect(shown(specification.problem, declared)).toEqual(expected);
      }
    }));

  test('gives equivalent literals, and rules out no model for them', () =>
    forSeeds((seed) => {
      const { specification, formula, modelsOf, declared } = randomFormulas(seed);
      const lowering = new Lowering(specification, style);
      const [required, asked] = [formula(2), formula()];
      lowering.require(required);
      const literal = lowering.literalFor(asked);
      expect(shown(lowering.problem, declared)).toEqual(modelsOf([required]));
      lowering.problem.clauses.add([seed % 2 ? literal : negate(literal)]);
      const expected = modelsOf([required, seed % 2 ? asked : not(asked)]);
      expect(shown(lowering.problem, declared)).toEqual(expected);
    }));

  test('switches statements by selectors, in a copy of the variables', () =>
    forSeeds((seed) => {
      const { specification, formula, modelsOf, declared } = randomFormulas(seed);
      const copy = copyVariables(specification.problem);
      const lowering = new Lowering(specification, style, copy);
      const statements = [formula(), formula(2), formula(2)];
      const isOn = (_: unknown, index: number) => (seed >> index) % 2 === 1;
      statements.forEach((statement, index) => {
        const selector = copy.variables.addHelper();
        lowering.require(statement, negate(selector));
        copy.clauses.add([isOn(statement, index) ? selector : negate(selector)]);
      });
      expect(shown(copy, declared)).toEqual(modelsOf(statements.filter(isOn)));
      expect(specification.problem.variables.count).toBe(declared);
    }));

  test('lowers the objective and the branch prefix', () =>
    forSeeds((seed) => {
      const { specification, formula } = randomFormulas(seed);
      const sum = { formulas: [formula(2), formula(1)], weights: [3, -2], constant: 7 };
      specification.objective = { sense: 'maximize', sum };
      specification.branchPrefix.push(formula(1));
      new Lowering(specification, style).update();
      const { variables, objective, branchPrefix } = specification.problem;
      for (const model of modelsOf(specification.problem)) {
        const truth = new FormulaTruth(specification, model);
        const cost = objective!.weights.reduce(
          (cost, weight, index) =>
            cost + weight * +variables.holds(objective!.literals[index], model),
          objective!.constant,
        );
        expect(cost).toBe(
          7 + 3 * +truth.holds(sum.formulas[0]) - 2 * +truth.holds(sum.formulas[1]),
        );
        for (const literal of branchPrefix.view()) {
          expect(variables.holds(literal, model)).toBe(truth.holds(specification.branchPrefix[0]));
        }
      }
    }));

  test('takes a formula nested 100,000 deep, at a size linear in it', () => {
    const { specification, formulas, atoms } = booleans(100_000);
    const formula = atoms.reduce((inner, atom, depth) =>
      depth % 3 === 0 ? formulas.xor([inner, atom]) : not(formulas.and([inner, atom])),
    );
    new Lowering(specification, style).require(formula);
    const { variables, clauses, gates } = specification.problem;
    expect(variables.count).toBeGreaterThan(150_000);
    expect(clauses.entries.length + gates.inputs.entries.length).toBeLessThan(1_000_000);
  });
});

function booleans(count: number) {
  const specification = new Specification();
  const { formulas, problem } = specification;
  problem.variables.addBooleans(count);
  const atoms = Array.from({ length: count }, (_, variable) =>
    formulas.literal(problem.variables.equals(variable, 1)),
  );
  return { specification, formulas, atoms };
}

describe('what is written', () => {
  function lowered(build: (context: ReturnType<typeof booleans>) => FormulaRef[]) {
    const context = booleans(5);
    const { statements, problem } = context.specification;
    statements.push(...build(context).map((formula) => ({ formula })));
    new Lowering(context.specification).update();
    const counts = Object.entries({
      helpers: problem.variables.count - 5,
      clauses: problem.clauses.count,
      xors: problem.xors.count,
      gates: problem.gates.count,
      sums: problem.atLeasts.length,
      edges: problem.disequalities.count,
      groups: problem.allDifferents.length,
      tables: problem.tables.length,
    });
    return Object.fromEntries(counts.filter(([, count]) => count > 0));
  }

  test('clauses pass through, even those that share a part', () => {
    const counts = lowered(({ formulas, atoms: [a, b, c, d] }) => [
      formulas.or([formulas.or([a, b]), c]),
      formulas.or([formulas.or([a, b]), d]),
      formulas.implies(formulas.and([a, c]), d),
    ]);
    expect(counts).toEqual({ clauses: 3 });
  });

  test('nested XORs become one', () => {
    const counts = lowered(({ formulas, atoms }) => [atoms.reduce((a, b) => formulas.xor([a, b]))]);
    expect(counts).toEqual({ xors: 1 });
  });

  test('a shared subformula has one helper', () => {
    const counts = lowered(({ formulas, atoms: [a, b, c, d, e] }) => [
      formulas.or([formulas.and([a, b]), c, d]),
      formulas.or([formulas.and([a, b]), d, e]),
    ]);
    expect(counts).toEqual({ helpers: 1, gates: 1, clauses: 2 });
  });

  test('a variable that equals a gate is its output', () => {
    const counts = lowered(({ formulas, atoms: [a, b, c] }) => [
      formulas.iff(c, formulas.or([a, b])),
    ]);
    expect(counts).toEqual({ gates: 1 });
  });

  test('a sum under an OR is guarded', () => {
    const counts = lowered(({ formulas, atoms: [guard, ...rest] }) => [
      formulas.implies(guard, compareSum(formulas, { ...countOf(rest), constant: -2 }, '=')),
    ]);
    expect(counts).toEqual({ sums: 2 });
  });

  test('constraints on variables stay native', () => {
    const counts = lowered(({ specification }) => {
      const terms = new Terms(specification);
      const [x, y, z] = [0, 1, 2].map((variable) => ({ variable, offset: 0 }));
      return [
        terms.compare(x, '!=', y),
        terms.allDifferent([x, y, z]),
        terms.table([x, z], [[true, false]]),
      ];
    });
    expect(counts).toEqual({ edges: 1, groups: 1, tables: 1 });
  });
});

describe('distribution', () => {
  test('keeps the models, with clauses alone and no helper', () =>
    forSeeds((seed) => {
      const { specification, formula, modelsOf, declared } = randomFormulas(seed);
      const required = [formula(2), formula(2)];
      const { problem } = lowerFormulas(specification, required, 'distribution');
      expect([problem.variables.count, problem.isClausal]).toEqual([declared, true]);
      expect(backtrackModels(problem).map(String).sort()).toEqual(modelsOf(required));
    }));

  function pairs(count: number) {
    const { specification, formulas, atoms } = booleans(2 * count);
    const terms = atoms.slice(count).map((atom, index) => formulas.and([atom, atoms[index]]));
    return lowerFormulas(specification, [formulas.or(terms)], 'distribution').problem;
  }

  test('multiplies out', () => expect(pairs(10).clauses.count).toBe(1024));

  test('is refused where it would blow up', () => expect(() => pairs(40)).toThrow(/blow up/));

  test('is refused for an XOR of more operands than an integer has bits', () => {
    const { specification, formulas, atoms } = booleans(33);
    const parity = formulas.xor(atoms);
    expect(() => lowerFormulas(specification, [parity], 'distribution')).toThrow(/blow up/);
  });

  test('takes a clause nested 100,000 deep', () => {
    const { specification, formulas, atoms } = booleans(100_000);
    const clause = atoms.reduce((inner, atom) => formulas.or([inner, atom]));
    const { clauses } = lowerFormulas(specification, [clause], 'distribution').problem;
    expect([clauses.count, clauses.entries.length]).toEqual([1, 100_000]);
  });
});

test.each(FORMULA_STYLES)('%s gives the known counts', (style) => {
  const { specification, formulas, atoms } = booleans(3);
  const [p, q, r] = atoms;
  const implies = formulas.implies.bind(formulas);
  const count = (formula: FormulaRef) => {
    const problem = copyVariables(specification.problem);
    lowerFormulas(specification, [formula], style, problem);
    return backtrackModels(toClauses(problem), { projected: style === 'plaisted-greenbaum' })
      .length;
  };
  expect(count(implies(implies(formulas.and([p, q]), r), implies(q, r)))).toBe(7);
  expect(count(not(implies(p, implies(q, p))))).toBe(0);
});

test('a formula with thousands of gates on one level keeps its meaning', () => {
  const random = new Random(1);
  const { specification, formulas, atoms } = booleans(200);
  const tree = (depth: number): FormulaRef => {
    if (depth === 0) {
      return atoms[random.below(atoms.length)] ^ random.below(2);
    }
    return formulas[['and', 'or', 'xor'][random.below(3)]]([tree(depth - 1), tree(depth - 1)]);
  };
  const root = tree(15);
  const output = new Lowering(specification).literalFor(root);
  const { variables } = specification.problem;
  const session = new Session(specification.problem, resolveOptions({}));
  for (let round = 0; round < 8; round++) {
    const inputs = Int32Array.from(atoms, () => random.below(2));
    const assumed = Array.from(inputs, (value, variable) => variables.equals(variable, value));
    const holds = new FormulaTruth(specification, inputs).holds(root);
    const statusWith = (literal) =>
      finish(session.solve([...assumed, literal], new Budget()), new Budget()).status;
    expect([output, negate(output)].map(statusWith)).toEqual(
      holds ? ['sat', 'unsat'] : ['unsat', 'sat'],
    );
  }
});

test('an objective that was refused is not dropped by the next update', () => {
  const { specification, atoms } = booleans(2);
  const sum = { formulas: atoms, weights: [2 ** 52, 2 ** 52], constant: 0 };
  specification.objective = { sense: 'minimize', sum };
  const lowering = new Lowering(specification);
  expect(() => lowering.update()).toThrow(/2\^53/);
  expect(() => lowering.update()).toThrow(/2\^53/);
});
