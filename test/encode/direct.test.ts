import fc from 'fast-check';
import { expect, test } from 'vitest';
import { directEncoding } from '../../src/encode/direct.js';
import { readInput } from '../../src/formats/read.js';
import { bruteForceModels } from '../support/brute-force.js';
import { buildProblem, smallProblems } from '../support/problems.js';
import { contentsOf } from '../support/reading.js';

test('numbers atoms by variable and then by value', () => {
  const { problem } = readInput('d 2 3\nd 3 1\n-1 2!=2 0');
  expect(contentsOf(directEncoding(problem))).toEqual({
    sizes: [2, 2, 2, 2, 2],
    clauses: [[-1, -4], [2, 3, 4], [-2, -3], [-2, -4], [-3, -4], [5]],
  });
});

test('keeps the number of models', () => {
  const tiny = smallProblems.filter(({ sizes }) => sizes.reduce((sum, size) => sum + size) <= 11);
  fc.assert(
    fc.property(tiny, (plain) => {
      const problem = buildProblem(plain);
      const models = bruteForceModels(directEncoding(problem));
      expect(models.length).toBe(bruteForceModels(problem).length);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('refuses an encoding past the limits', () => {
  expect(() => directEncoding(readInput('d 1 100000').problem)).toThrow(/4999950001 clauses/);
});

test('refuses constraints that it would lose', () => {
  const { problem } = readInput('1 2 0');
  problem.xors.add([0, 2]);
  expect(() => directEncoding(problem)).toThrow(/clauses only/);
});
