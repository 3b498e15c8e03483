import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { negate } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { findViolation } from '../../src/check/model.js';
import { Engine } from '../../src/engine/engine.js';
import { ValueMasks } from '../../src/engine/state/value-masks.js';
import { randomCsp } from '../../src/families/random-csp.js';
import { backtrackModels } from '../support/backtrack.js';
import { randomOptions, solve } from '../support/engine.js';
import { RupChecker } from '../support/rup-checker.js';

test('value masks keep exactly the models, in the search, its proof and its remainder', () => {
  const applied = vi.spyOn(ValueMasks.prototype, 'apply');
  const seen = { models: 0, refuted: 0 };
  const property = fc.property(fc.nat(), randomOptions, (seed, options) => {
    // The atoms fill more than one word.
    const shape = { variables: 7, size: 6, pairs: 18, nogoods: 17 };
    const problem = randomCsp(shape, { random: new Random(seed) });
    const expected = backtrackModels(problem).length;
    const engine = new Engine(problem, { ...options, valueMasks: true });
    let outcome = solve(engine);
    if (outcome.status === 'unsat') {
      const checker = new RupChecker(problem);
      solve(new Engine(problem, engine.options, checker));
      expect(checker.refuted).toBe(true);
      seen.refuted++;
    } else {
      expect(backtrackModels(engine.remainder().problem)).toHaveLength(expected);
    }
    let found = 0;
    for (; outcome.status === 'sat'; outcome = solve(engine)) {
      expect(findViolation(problem, outcome.assignment)).toBeUndefined();
      const { variables, clauses } = problem;
      clauses.add(outcome.assignment.map((value, each) => negate(variables.equals(each, value))));
      found++;
    }
    expect(found).toBe(expected);
    seen.models += found;
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
  expect(Math.min(seen.models, seen.refuted, applied.mock.calls.length)).toBeGreaterThan(5);
  applied.mockRestore();
});
