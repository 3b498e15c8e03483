import { expect, test } from 'vitest';
import { toClauses, toNumberedCnf } from '../../src/encode/to-cnf.js';
import { readInput } from '../../src/formats/read.js';
import { Problem } from '../../src/problem/problem.js';
import { BOOLEAN_VALUES, ValueList } from '../../src/problem/values.js';
import { contentsOf } from '../support/reading.js';

test('numbers atoms by variable and then by value', () => {
  const { problem } = readInput('d 2 3\nd 3 1\n-1 2!=2 0');
  expect(contentsOf(toClauses(problem))).toEqual({
    sizes: [2, 2, 2, 2, 2],
    clauses: [[-1, -4], [2, 3, 4], [-2, -3], [-2, -4], [-3, -4], [5]],
  });
});

test('refuses an encoding past the limits', () => {
  expect(() => toClauses(readInput('d 1 100000').problem)).toThrow(/4999950001 clauses/);
});

test('three holes take 12 variables and 34 clauses', () => {
  const problem = new Problem();
  for (let pigeon = 0; pigeon < 4; pigeon++) {
    problem.variables.add(3);
    for (let other = 0; other < pigeon; other++) {
      problem.disequalities.add(other, pigeon);
    }
  }
  const { variables, clauses } = toClauses(problem);
  expect([variables.count, clauses.count]).toEqual([12, 34]);
});

test('gives the number of every name, and of no helper', () => {
  const problem = new Problem();
  problem.names.declare('__proto__', BOOLEAN_VALUES);
  problem.variables.addHelper();
  problem.names.declare('side', ValueList.of(['left', 'right']));
  problem.clauses.add([0, 3, 4]);
  const { clauses, variables } = toNumberedCnf(problem);
  expect(clauses).toEqual([[1, -2, 3]]);
  expect(JSON.stringify(variables)).toBe('{"__proto__":1,"side=left":-3,"side=right":3}');

  problem.names.declare('side=left', BOOLEAN_VALUES);
  expect(() => toNumberedCnf(problem)).toThrow(/both be called "side=left"/);
});
