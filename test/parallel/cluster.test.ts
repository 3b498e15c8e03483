import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { Random } from '../../src/base/random.js';
import { finish } from '../../src/base/work.js';
import { resolveOptions } from '../../src/engine/options.js';
import { RedisAddress } from '../../src/parallel/cluster/address.js';
import { CubeSolver } from '../../src/parallel/cluster/cube-solver.js';
import { Ledger } from '../../src/parallel/cluster/ledger.js';
import type { Report } from '../../src/parallel/cluster/protocol.js';
import { packTask, unpackTask } from '../../src/parallel/cluster/task.js';
import { Problem } from '../../src/problem/problem.js';
import { fromSnapshot, toSnapshot } from '../../src/problem/snapshot.js';
import { bruteForceModels } from '../support/brute-force.js';
import { tightProblem } from '../support/engine.js';
import { mixedProblem, randomLiteral } from '../support/mixed-problems.js';
import { buildProblem } from '../support/problems.js';
import { forSeeds } from '../support/seeds.js';

function taskOf(problem: Problem, root: number[] = []) {
  const lemmas = toSnapshot(new Problem(problem.variables));
  return { version: '1', problem: toSnapshot(problem), lemmas, options: resolveOptions(), root };
}

describe('the ledger', () => {
  test('agrees with brute force though reports are lost, repeated and replayed in any order', () => {
    const seen = { sat: 0, unsat: 0, split: 0 };
    forSeeds((seed) => {
      const random = new Random(seed);
      const pick = <Item>(items: Item[]) => items[random.below(items.length)];
      const problem = buildProblem(
        tightProblem(seed, ...pick([[6, 4] as const, [10, 2] as const])),
      );
      const root = Array.from({ length: random.below(3) }, () => randomLiteral(problem, random));
      const models = bruteForceModels(problem, root).map(String);
      const workers = [0, 1].map(() => new CubeSolver(taskOf(problem, root)));
      const ledger = new Ledger(root);
      const asked = [...ledger.open];
      const told: Report[] = [];
      while (!ledger.isDecided) {
        const cube = pick(random.coin() ? asked : [...ledger.open]);
        const allowance = { conflicts: 0, parts: 2 + random.below(3) };
        const budget = new Budget();
        const report = finish(pick(workers).solve(cube, allowance, budget), budget)!;
        seen[report.status]++;
        for (let copies = random.below(3); copies > 0; copies--) {
          told.push(report);
          asked.push(...ledger.record(report));
        }
      }
      if (ledger.model) {
        expect(models).toContain(String(ledger.model));
      } else {
        expect(root).toEqual(expect.arrayContaining([...ledger.core]));
        expect(bruteForceModels(problem, ledger.core)).toEqual([]);
      }

      const resumed = new Ledger(root);
      const history = [...ledger.history];
      random.shuffle(history);
      history.forEach((report) => resumed.record(report));
      expect(resumed.isDecided).toBe(models.length === 0);
    }, 100);
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(25);
  });

  test('counts a cube once, however often it is refuted', () => {
    const ledger = new Ledger([]);
    ledger.record({ cube: [], status: 'split', cubes: [[0], [1]] });
    ledger.record({ cube: [0], status: 'unsat', core: [0] });
    ledger.record({ cube: [0], status: 'unsat', core: [0] });
    ledger.record({ cube: [], status: 'split', cubes: [[2], [3]] });
    expect([...ledger.open]).toEqual([[1]]);
    expect(ledger.closedCount).toBe(2);
  });

  test('closes all the cubes that a core refutes', () => {
    const ledger = new Ledger([]);
    ledger.record({ cube: [], status: 'split', cubes: [[0, 2], [0, 3], [1]] });
    ledger.record({ cube: [0, 2], status: 'unsat', core: [0] });
    expect([...ledger.open]).toEqual([[1]]);
  });

  test.each([
    { status: 'split', cubes: [] },
    { status: 'split', cubes: [[4], [5]] },
    { status: 'unsat', core: [6] },
    { status: 'done' },
  ])('refuses the report %j', (report) => {
    expect(() => new Ledger([0]).record({ cube: [0], ...report } as Report)).toThrow(
      'does not fit',
    );
  });
});

test('a task keeps its models in Redis, under a name that no other task has', () => {
  forSeeds((seed) => {
    const problem = mixedProblem(seed);
    const packed = packTask(taskOf(problem));
    const copy = fromSnapshot(unpackTask(packed).problem);
    expect(bruteForceModels(copy).map(String)).toEqual(bruteForceModels(problem).map(String));
    expect(packTask(taskOf(copy)).run).toBe(packed.run);
    const { bytes } = packTask(taskOf(problem, [0]));
    expect(() => unpackTask({ ...packed, bytes })).toThrow('not the one');
  }, 30);
});

describe('an address', () => {
  test('has the parts of its URL, and shows no password', () => {
    const address = new RedisAddress('rediss://ann:se%2Fsame@[::1]:7000/3');
    expect(address).toMatchObject({ host: '::1', port: 7000, database: 3, usesTls: true });
    expect(address.credentials).toEqual({ username: 'ann', password: 'se/same' });
    expect(`${address}`).toBe('[::1]:7000');
    expect(inspect(address) + JSON.stringify(address)).not.toContain('same');
    expect(address.describe(new Error('bad se/same'))).toBe('bad ***');
    const echo = new Error("ERR unknown command 'hello', with args beginning with: 'AUTH' 'se/sa");
    expect(address.describe(echo)).toBe("ERR unknown command 'hello'");
  });

  test.each([
    ['', 'is not a URL'],
    ['ann:sesame@host', 'must begin with'],
    ['redis://', 'names no host'],
    ['redis:///0', 'names no host'],
    ['redis://:sesame@', 'is not a URL'],
    ['redis://ann:12/sesame@host', 'only a database number'],
    ['redis://ann:12#sesame@host', 'only a database number'],
    ['redis://host?password=sesame', 'only a database number'],
    ['redis://:sesame%@host', 'begins no escape'],
  ])('%j is refused without being quoted', (text, fault) => {
    expect(() => new RedisAddress(text)).toThrow(fault);
    expect(() => new RedisAddress(text)).not.toThrow('sesame');
  });
});
