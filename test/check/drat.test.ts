import { describe, expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { fromDimacs } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { finish } from '../../src/base/work.js';
import { DratChecker } from '../../src/check/drat/checker.js';
import { Proof } from '../../src/check/drat/proof.js';
import { forSeeds } from '../support/seeds.js';

type Step = { literals: number[]; deletes?: boolean };

function checkerOf(formula: number[][], steps: Step[], budget: Budget) {
  const proof = new Proof();
  const take = ({ literals, deletes }: Step) =>
    proof[deletes ? 'delete' : 'add'](Int32Array.from(literals, fromDimacs), 0, literals.length);
  formula.forEach((literals) => take({ literals }));
  proof.beginProof();
  steps.forEach(take);
  return new DratChecker(proof, budget);
}

function check(formula: number[][], steps: Step[]) {
  const budget = new Budget();
  const checker = checkerOf(formula, steps, budget);
  return { ...finish(checker.check(), budget), statistics: checker.statistics };
}

const stepsOf = (text: string): Step[] =>
  text.split(',').map((step) => ({
    literals: (step.match(/-?\d+/g) ?? []).map(Number),
    deletes: step.includes('d'),
  }));
const clausesOf = (text: string) => stepsOf(text).map(({ literals }) => literals);
const keyOf = (clause: number[]) => [...new Set(clause)].sort().join();

/** The definition of DRAT, step by step, where what propagation has fixed stays fixed. */
class ForwardChecker {
  clauses: number[][];
  private fixed: Set<number> | undefined = new Set();

  constructor(formula: number[][]) {
    this.clauses = [...formula];
    this.fixed = this.propagate([]);
  }

  get isRefuted() {
    return this.fixed === undefined;
  }

  allows(lemma: number[]) {
    const isImplied = (clause: number[]) => !this.propagate(clause.map((literal) => -literal));
    const [pivot] = lemma;
    const resolvents = this.clauses
      .filter((clause) => clause.includes(-pivot) && !clause.includes(pivot))
      .map((clause) => [...lemma, ...clause.filter((literal) => literal !== -pivot)]);
    const mayFlip = lemma.length > 0 && !this.fixed?.has(-pivot);
    return isImplied(lemma) || (mayFlip && resolvents.every(isImplied));
  }

  take({ literals, deletes }: Step) {
    if (!deletes) {
      this.clauses.push(literals);
      this.fixed &&= this.propagate([]);
      return;
    }
    const index = this.clauses.findIndex((clause) => keyOf(clause) === keyOf(literals));
    this.clauses = this.clauses.filter((_, other) => other !== index);
  }

  private propagate(assumed: number[]) {
    const truths = new Set([...(this.fixed ?? []), ...assumed]);
    for (let size = -1; size < truths.size;) {
      size = truths.size;
      for (const clause of this.clauses) {
        const open = [...new Set(clause)].filter((literal) => !truths.has(-literal));
        if (open.length === 0) {
          return undefined;
        }
        if (open.length === 1) {
          truths.add(open[0]);
        }
      }
    }
    return [...truths].some((literal) => truths.has(-literal)) ? undefined : truths;
  }
}

const VARIABLES = 7;
const NEW_VARIABLES = 3;

const randomClause = (random: Random, width: number, variables: number) =>
  Array.from({ length: width }, () => (1 + random.below(variables)) * (random.coin() ? 1 : -1));

const randomFormula = (random: Random, clauses: number) =>
  Array.from({ length: clauses }, () => randomClause(random, 3 + random.below(2), VARIABLES));

function isSatisfiable(formula: number[][]) {
  const holds = (literal: number, bits: number) =>
    ((bits >> (Math.abs(literal) - 1)) & 1) === Number(literal > 0);
  return Array.from({ length: 2 ** VARIABLES }).some((_, bits) =>
    formula.every((clause) => clause.some((literal) => holds(literal, bits))),
  );
}

/** Random steps up to a conflict. They are all valid, but for a share of the lemmas. */
function randomProof(formula: number[][], random: Random, shareUnchecked: number) {
  const forward = new ForwardChecker(formula);
  const steps: Step[] = [];
  for (let round = 0; round < 150 && !forward.isRefuted; round++) {
    const deletes = random.below(6) === 0;
    const literals = deletes
      ? [...forward.clauses[random.below(forward.clauses.length)]].reverse()
      : randomClause(random, 1 + random.below(3), VARIABLES + NEW_VARIABLES);
    const isAllowed = deletes || forward.allows(literals);
    if (isAllowed || random.fraction() < shareUnchecked) {
      steps.push({ literals, deletes });
      forward.take({ literals, deletes });
    }
  }
  return { steps, isRefuted: forward.isRefuted };
}

describe('the DRAT checker', () => {
  test('agrees with a forward checker on proofs whose steps are all valid', () => {
    let withRat = 0;
    forSeeds((seed) => {
      const random = new Random(seed);
      const formula = randomFormula(random, 75);
      const { steps, isRefuted } = randomProof(formula, random, 0);
      const { status, statistics } = check(formula, steps);
      expect(status).toBe(isRefuted ? 'verified' : 'rejected');
      withRat += Number(statistics.ratLemmas > 0);
    });
    expect(withRat).toBeGreaterThan(20);
  });

  test('never accepts a proof with bad lemmas for a satisfiable formula', () => {
    let conflicts = 0;
    forSeeds((seed) => {
      const random = new Random(seed);
      const formula = randomFormula(random, 45);
      if (isSatisfiable(formula)) {
        const { steps, isRefuted } = randomProof(formula, random, 0.1);
        expect(check(formula, steps).status).toBe('rejected');
        conflicts += Number(isRefuted);
      }
    }, 600);
    expect(conflicts).toBeGreaterThan(100);
  });

  test('never accepts a proof, mutated or not, once its formula is made satisfiable', () => {
    forSeeds((seed) => {
      const random = new Random(seed);
      const formula = randomFormula(random, 75);
      const { steps } = randomProof(formula, random, 0);
      while (!isSatisfiable(formula)) {
        formula.splice(random.below(formula.length), 1);
      }
      for (let round = 0; round < 5 && steps.length > 0; round++) {
        expect(check(formula, steps).status).toBe('rejected');
        const { literals } = steps[random.below(steps.length)];
        literals[random.below(literals.length)] *= -1;
      }
    }, 200);
  });

  const FULL = '1 2, 1 -2, -1 2, -1 -2';
  test.each([
    ['a conflict in the formula alone', '1, -1', '2'],
    ['an empty clause in the formula', '1, ', '2'],
    ['a proof without the empty clause', FULL, '1'],
    ['the deletion of a clause that is not there', FULL, 'd 1 3, 1'],
    ['the deletion of one of two copies', `${FULL}, 2 1`, 'd 1 2, 1'],
    ['a bad lemma that nothing uses', `${FULL}, 3 4`, '-3, 1'],
    ['the deletion of a reason', '3, -3 4, -4 1 2, 1 -2, -1 2, -1 -2', 'd 3, d -3 4, 1'],
    ['a new variable with a large number', FULL, '60000000 1, -60000000 1, 60000000'],
  ])('accepts %s', (_, formula, proof) => {
    expect(check(clausesOf(formula), stepsOf(proof)).status).toBe('verified');
  });

  test.each([
    ['1', 'd 1, -1, ', 'step 2, the lemma "-1 0", does not follow'],
    ['1, -1 2', 'd -1 2, -2, ', 'is no RAT on -2'],
    [FULL, 'd 1 2, 1, ', 'step 2, the lemma "1 0"'],
    [FULL, '', 'step 1, the empty clause, does not follow'],
    [FULL, '1 2', 'the proof ends without reaching a conflict'],
  ])('rejects for %s the proof %s', (formula, proof, reason) => {
    expect(check(clausesOf(formula), stepsOf(proof))).toMatchObject({
      status: 'rejected',
      reason: expect.stringContaining(reason),
    });
  });

  test('pauses, and gives no verdict once it is stopped', () => {
    const budget = new Budget();
    const chain = Array.from({ length: 100_000 }, (_, index) => [-index - 1, index + 2]);
    const work = checkerOf([...chain, [1], [-100_001]], [], budget).check();
    expect(work.next().done).toBe(false);
    budget.stop('interrupted');
    expect(work.next().value).toEqual({ status: 'unknown', reason: 'interrupted' });
  });
});
