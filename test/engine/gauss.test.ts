import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { Random } from '../../src/base/random.js';
import { findViolation } from '../../src/check/model.js';
import { Engine } from '../../src/engine/engine.js';
import { resolveOptions } from '../../src/engine/options.js';
import { Scrambled } from '../support/circuits.js';
import { randomOptions, solve } from '../support/engine.js';
import { forSeeds } from '../support/seeds.js';

describe('elimination during search', () => {
  it('propagates XORs completely, so that they alone cause no conflict', () => {
    forSeeds((seed) => {
      const draft = new Scrambled(new Random(seed), 100);
      for (let xor = 0; xor < 70; xor++) {
        draft.problem.xors.add(draft.pick(7));
      }
      const engine = new Engine(draft.problem, resolveOptions({ lucky: false }));
      const outcome = solve(engine);
      expect(outcome.status === 'sat' && findViolation(draft.problem, outcome.assignment)).toBe(
        undefined,
      );
      expect(engine.statistics.conflicts).toBe(0);
    }, 30);
  });

  it('agrees with plain search as XORs, clauses and assumptions come and go', () => {
    let reasons = 0;
    const property = fc.property(fc.nat(), randomOptions, (seed, options) => {
      const random = new Random(seed);
      const draft = new Scrambled(random, 40);
      const problem = draft.problem;
      const engine = new Engine(problem, { ...options, gauss: true });
      const plain = new Engine(problem, resolveOptions({ gauss: false }));
      for (let round = 0; round < 6; round++) {
        for (let added = 0; added < 15; added++) {
          problem.clauses.add(draft.pick(3));
        }
        for (let added = random.below(8); added > 0; added--) {
          problem.xors.add(draft.pick(2 + random.below(6)));
        }
        const assumptions = draft.pick(random.below(3));
        const outcome = solve(engine, assumptions);
        expect(outcome.status).toBe(solve(plain, assumptions).status);
        if (outcome.status === 'sat') {
          expect(findViolation(problem, outcome.assignment, assumptions)).toBeUndefined();
        } else if (outcome.status === 'unsat') {
          expect(solve(plain, outcome.core).status).toBe('unsat');
        }
      }
      reasons += engine.statistics.gaussReasons;
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
    expect(reasons).toBeGreaterThan(300);
  });

  it('retires where it finds nothing new, and lets its atoms be eliminated', () => {
    const draft = new Scrambled(new Random(1), 500);
    for (let clause = 0; clause < 1300; clause++) {
      draft.clauses.push(draft.pick(3, 300));
    }
    const problem = draft.finish();
    // Each XOR has two atoms of its own, and hangs on to the others by a single one.
    for (let own = 300; own < 500; own += 2) {
      const literals = [draft.literals[0], draft.literals[own], draft.literals[own + 1]];
      problem.xors.add(literals);
    }
    const engine = new Engine(problem, resolveOptions());
    const budget = new Budget();
    budget.conflictsLeft = 3000;
    expect(solve(engine, [], budget).status).toBe('unknown');
    expect(engine.statistics.eliminated + engine.statistics.substituted).toBeGreaterThan(100);
  });
});
