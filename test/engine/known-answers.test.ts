import fc from 'fast-check';
import { expect, test } from 'vitest';
import { negate, toDimacs } from '../../src/base/literal.js';
import { Engine } from '../../src/engine/engine.js';
import { resolveOptions } from '../../src/engine/options.js';
import { readInput } from '../../src/formats/read.js';
import { randomOptions, solve } from '../support/engine.js';

/** An engine that decides the given `[variable, value]` pairs first, and the clauses it learns. */
function engineFor(text: string, decisions: number[][], options = resolveOptions()) {
  const { problem } = readInput(text);
  for (const [variable, value] of decisions) {
    problem.branchPrefix.push(problem.variables.equals(variable - 1, value));
  }
  const learned: number[][] = [];
  const add = (literals, start, end) => learned.push([...literals.subarray(start, end)]);
  return { problem, learned, engine: new Engine(problem, options, { add, delete() {} }) };
}

test("Jain's four pigeons keep both their models when one exclusion is left out", () => {
  let text = 'd 1 3\nd 2 3\nd 3 3\nd 4 3\n';
  for (const [a, b] of ['12', '13', '14', '23', '24', '34']) {
    for (const hole of [0, 1, 2]) {
      text += a + b + hole === '121' ? '' : `${a}!=${hole} ${b}!=${hole} 0\n`;
    }
  }
  fc.assert(
    fc.property(randomOptions, (options) => {
      const { problem, engine, learned } = engineFor(
        text,
        [
          [1, 0],
          [2, 1],
        ],
        options,
      );
      const models = [];
      let outcome = solve(engine);
      expect(learned).not.toContainEqual([negate(problem.variables.equals(1, 1))]);
      for (; outcome.status === 'sat'; outcome = solve(engine)) {
        models.push(outcome.assignment.join(''));
        problem.clauses.add(
          outcome.assignment.map((x, v) => negate(problem.variables.equals(v, x))),
        );
      }
      expect(models.sort()).toEqual(['1102', '1120']);
    }),
    { seed: 1 },
  );
});

test.each([0, 1])('a decision 1=%i can be the whole reason for a conflict', (value) => {
  const { engine } = engineFor('d 1 2\n1=0 1!=1 0\n1=1 1!=0 0\n', [[1, value]]);
  expect(solve(engine).status).toBe('unsat');
});

test('the last value left is entailed without a decision', () => {
  const { engine } = engineFor('d 1 3\nd 2 3\n1!=1 0\n1!=2 0\n1=2 2=2 0\n1=0 2=1 0\n', []);
  expect([...solve(engine).assignment]).toEqual([0, 2]);
  expect(engine.statistics.decisions).toBe(0);
});

test.each([
  [
    '1 4 0 1 -3 -8 0 1 8 12 0 2 11 0 -3 -7 13 0 -3 -7 -13 9 0 8 -7 -9 0',
    [-1, 3, -2, 7],
    [-7, -3, 8],
  ],
  ['1 31 -2 0 1 -3 0 2 3 4 0 -4 -5 0 21 -4 -6 0 5 6 0', [-21, -31, -1], [-4, 21]],
  ['1 2 0 1 3 7 0 -2 -3 4 0 -4 5 8 0 -4 6 9 0 -5 -6 0', [-7, -8, -9, -1], [-4, 8, 9]],
])('learns the first-UIP clause of (%s)', (text, decisions, expected) => {
  const pairs = decisions.map((literal) => [Math.abs(literal), Number(literal > 0)]);
  const { engine, learned } = engineFor(
    text,
    pairs,
    resolveOptions({ minimize: false, shrink: false }),
  );
  solve(engine);
  expect(learned[0].map(toDimacs).sort((a, b) => a - b)).toEqual(expected);
});

test('values that one choice excluded are learned as that choice', () => {
  const text =
    'd 1 4\n1=1 2=0 3=1 0\n1=2 2=0 4=1 0\n5=0 3=0 4=0 0\n5=1 3=0 4=0 0\n1=3 2=0 3=0 6=1 0\n6=0 4=0 0\n';
  const options = (domainLearning) =>
    resolveOptions({ minimize: false, shrink: false, domainLearning });
  const firstLearned = (domainLearning) => {
    const { engine, learned, problem } = engineFor(
      text,
      [
        [1, 0],
        [2, 1],
      ],
      options(domainLearning),
    );
    solve(engine);
    return { clause: learned[0], variables: problem.variables };
  };
  const { clause, variables } = firstLearned(true);
  expect(clause).toEqual([variables.equals(1, 0), negate(variables.equals(0, 0))]);
  expect(firstLearned(false).clause.length).toBeGreaterThan(2);
});
