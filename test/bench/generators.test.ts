import { describe, expect, it } from 'vitest';
import {
  factoring,
  multiplierMiter,
  randomPrime,
  twinMiter,
} from '../../bench/generators/circuits.js';
import { Random } from '../../src/base/random.js';
import { backtrackModels } from '../support/backtrack.js';

describe('generators', () => {
  const random = new Random(1);

  it.each([
    ['a multiplier miter', multiplierMiter(3), 0],
    ['a miter of twins', twinMiter(3), 0],
    ['factoring 143', factoring(143, 4), 2],
    ['factoring 36', factoring(36, 4), 5],
    ['factoring 127', factoring(127, 4), 0],
  ])('%s has its known number of models', (_, problem, models) => {
    expect(backtrackModels(problem)).toHaveLength(models);
  });

  it('draws every prime of a length, and nothing else', () => {
    const drawn = Array.from({ length: 100 }, () => randomPrime(5, random));
    expect(new Set(drawn)).toEqual(new Set([17, 19, 23, 29, 31]));
  });
});
