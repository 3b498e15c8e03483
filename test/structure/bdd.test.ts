import { describe, expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { Effort } from '../../src/base/effort.js';
import { negative, positive } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { finish } from '../../src/base/work.js';
import { Engine } from '../../src/engine/engine.js';
import { resolveOptions } from '../../src/engine/options.js';
import { Session } from '../../src/queries/solve/session.js';
import { Conjoiner, GAVE_UP } from '../../src/structure/bdd/conjoiner.js';
import { NEVER, Nodes, not } from '../../src/structure/bdd/nodes.js';
import { eliminateByDiagrams } from '../../src/structure/bdd/pass.js';
import { clauseDiagram, xorDiagram } from '../../src/structure/bdd/shapes.js';
import { allAssignments, bruteForceModels } from '../support/brute-force.js';
import { solve } from '../support/engine.js';
import { hardClauses } from '../support/hard-clauses.js';
import { mixedProblem } from '../support/mixed-problems.js';
import { forSeeds } from '../support/seeds.js';
import { clusteredCnf, cnf, runPass, solveReduction } from './small-problems.js';

function workshop(levelCount: number) {
  const budget = new Budget();
  const nodes = new Nodes();
  const conjoiner = new Conjoiner(nodes, levelCount, new Effort({ ticks: 0 }, budget, Infinity));
  return { nodes, conjoiner, run: (work) => finish<number>(work, budget) };
}

describe('diagrams', () => {
  test('conjoin and quantify as truth tables do, also after a collection', () => {
    forSeeds((seed) => {
      const random = new Random(seed);
      const { nodes, conjoiner, run } = workshop(6);
      const literals = () => Array.from({ length: 2 + random.below(4) }, () => random.below(12));
      const clauses = Array.from({ length: random.below(7) }, literals);
      const xor = literals();
      const level = random.below(6);
      const edges = [xorDiagram(nodes, xor), ...clauses.map((own) => clauseDiagram(nodes, own))];
      const result = { edge: run(conjoiner.andAll(edges, level)) };
      expect(run(conjoiner.andAll(edges.reverse(), level))).toBe(result.edge);
      nodes.keepOnly([result]);
      expect(nodes.count).toBe(1 + nodes.shapeOf(result.edge).size);
      for (const values of allAssignments([2, 2, 2, 2, 2, 2])) {
        const expected = [0, 1].some((value) => {
          const holds = (lit) => (lit >> 1 === level ? value : values[lit >> 1]) !== (lit & 1);
          return xor.filter(holds).length % 2 === 1 && clauses.every((own) => own.some(holds));
        });
        expect(nodes.holds(result.edge, Uint8Array.from(values))).toBe(expected);
      }
    }, 150);
  });

  test('go to any depth, and give up at the node limit', () => {
    const length = 100_000;
    const { nodes, conjoiner, run } = workshop(length);
    const all = Array.from({ length }, (_, level) => positive(level));
    const [some, odd] = [clauseDiagram(nodes, all), xorDiagram(nodes, all)];
    expect(run(conjoiner.and(not(some), odd))).toBe(NEVER);
    conjoiner.nodeLimit = nodes.count + 10;
    expect(run(conjoiner.and(some, not(odd)))).toBe(GAVE_UP);
  });
});

describe.each(['preprocess', 'solve'])('bdd=%s', (bdd) => {
  test.each([
    ['clustered clauses', (seed) => clusteredCnf(seed, 10)],
    ['every kind of constraint', (seed) => mixedProblem(seed, { variableCount: 7, maxSize: 3 })],
    ['constraints on Booleans', (seed) => mixedProblem(seed, { variableCount: 9, maxSize: 2 })],
  ])('agrees with brute force on %s', (_, make) => {
    const answers: boolean[] = [];
    forSeeds((seed) => {
      const problem = make(seed);
      const { reduction } = runPass(eliminateByDiagrams, problem, { bdd });
      if (reduction !== undefined) {
        answers.push(solveReduction(problem, reduction));
        expect(answers.at(-1)).toBe(bruteForceModels(problem).length > 0);
      }
    }, 200);
    expect(answers.filter((isSat) => isSat).length).toBeGreaterThan(15);
    expect(answers.filter((isSat) => !isSat).length).toBeGreaterThan(5);
  });

  test('agrees with the search where much is pinned or the effort runs out', () => {
    let withHelpers = 0;
    forSeeds((seed) => {
      const problem = clusteredCnf(seed, 30);
      for (let atom = 0; atom < seed % 20; atom++) {
        problem.branchPrefix.push(negative(atom));
      }
      const { reduction } = runPass(eliminateByDiagrams, problem, { bdd }, 2 ** (11 + (seed % 9)));
      if (reduction !== undefined) {
        withHelpers += Number(reduction.problem.variables.count > 30);
        const expected = solve(new Engine(problem, resolveOptions())).status === 'sat';
        expect(solveReduction(problem, reduction)).toBe(expected);
      }
    }, 80);
    expect(withHelpers).toBeGreaterThanOrEqual(bdd === 'solve' ? 5 : 0);
  });
});

test('as a complete method, it decides clauses without any conflict', () => {
  forSeeds((seed) => {
    const problem = clusteredCnf(seed, 30);
    const session = new Session(problem, resolveOptions({ bdd: 'solve' }));
    expect(solve(session).status).toBe(solve(new Engine(problem, resolveOptions())).status);
    expect(session.statistics.conflicts).toBe(0);
  }, 40);
});

test('a complete run pauses, and ends once it is stopped', () => {
  const session = new Session(cnf(300, hardClauses(300)), resolveOptions({ bdd: 'solve' }));
  const budget = new Budget();
  const work = session.solve([], budget);
  for (let pause = 0; pause < 30; pause++) {
    expect(work.next().done).toBe(false);
  }
  budget.stop('interrupted');
  expect(finish(work, budget)).toEqual({ status: 'unknown', reason: 'interrupted' });
});
