import { describe, expect, test } from 'vitest';
import { trace } from '../../src/api/trace/index.js';
import { domainPebbling } from '../../src/families/pebbling.js';
import { Specification } from '../../src/problem/specification.js';
import { ADOPT_SOURCE, Model } from '../../src/api/model.js';
import { eventsOf, pigeonFile } from './instances.js';

describe("Jain's backtrack counts", () => {
  test.each([
    [5, 49],
    [6, 129],
    [7, 321],
    [8, 769],
    [9, 1793],
  ])('%i holes take %i', (holes, backtracks) => {
    expect(eventsOf(pigeonFile(holes)).at(-1)).toMatchObject({
      status: 'unsat',
      stats: { backtracks },
    });
  });

  test.each([
    [3, 80],
    [4, 255],
  ])('pebbling with 7 variables of size %i takes %i', (size, backtracks) => {
    const specification = new Specification(domainPebbling(7, size));
    const model = new Model()[ADOPT_SOURCE]({ specification, format: 'fd', warnings: [] });
    expect([...trace(model)].at(-1)).toMatchObject({ status: 'unsat', stats: { backtracks } });
  });
});
