import { deserialize, serialize } from 'node:v8';
import { expect, test } from 'vitest';
import { Problem } from '../../src/problem/problem.js';
import { fromSnapshot, toSnapshot } from '../../src/problem/snapshot.js';
import { mixedProblem } from '../support/mixed-problems.js';

function contentsOf(problem: Problem) {
  const { variables, gates, disequalities: edges } = problem;
  const each = <T>(length: number, read: (index: number) => T) =>
    Array.from({ length }, (_, index) => read(index));
  return {
    variables: each(variables.count, (v) => [variables.literalsOf(v), variables.isHelper(v)]),
    lists: [[...problem.clauses], [...problem.xors], problem.branchPrefix.view()],
    gates: each(gates.count, (g) => [gates.kind(g), gates.output(g), gates.inputs.view(g)]),
    edges: each(edges.count, (e) => [edges.left(e), edges.right(e), edges.offset(e)]),
    rest: [problem.atLeasts, problem.allDifferents, problem.tables, problem.objective],
  };
}

test.each([
  ['structuredClone', (data: unknown) => structuredClone(data)],
  ['serialize', (data: unknown) => deserialize(serialize(data))],
])('every kind of constraint survives %s', (_, carry) => {
  for (let seed = 0; seed < 100; seed++) {
    const problem = mixedProblem(seed, { maxConstraints: 20 });
    const helper = problem.variables.addHelper();
    problem.branchPrefix.push(helper);
    problem.objective = {
      sense: 'maximize',
      literals: Int32Array.of(helper),
      weights: Float64Array.of(2 ** 40),
      constant: seed,
    };
    expect(contentsOf(fromSnapshot(carry(toSnapshot(problem))))).toEqual(contentsOf(problem));
  }
});

test('a snapshot does not grow with its problem', () => {
  const problem = new Problem();
  const snapshot = toSnapshot(problem);
  problem.clauses.add([problem.variables.addHelper()]);
  problem.tables.push({ variables: [0], rows: [] });
  expect(fromSnapshot(snapshot).size).toBe(0);
});
