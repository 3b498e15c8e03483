import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { Random } from '../../src/base/random.js';
import { finish } from '../../src/base/work.js';
import { CARDINALITY_ENCODINGS, DOMAIN_ENCODINGS } from '../../src/encode/choices.js';
import { readModel } from '../../src/language/index.js';
import type { Problem } from '../../src/problem/problem.js';
import { ValueList } from '../../src/problem/values.js';
import { bruteForceModels } from '../support/brute-force.js';
import { converted } from '../support/converting.js';
import { mixedProblem, randomLiteral } from '../support/mixed-problems.js';
import { forSeeds } from '../support/seeds.js';

const RUNS = 60;

const isAbsent = (peer: string) => spawnSync(peer, ['--version']).error !== undefined;

function sample(seed: number) {
  const problem = mixedProblem(seed, { variableCount: 5, maxConstraints: 5 });
  problem.names.set(0, 'p show 1 0\n0 é', ValueList.range(-1, problem.variables.size(0)));
  return problem;
}

function ask(command: string, problem: Problem, to: 'cnf' | 'xcnf' | 'opb', seed: number) {
  const [peer, ...args] = command.split(' ');
  const encoding = DOMAIN_ENCODINGS[seed % DOMAIN_ENCODINGS.length];
  const cardinality = CARDINALITY_ENCODINGS[(seed >> 2) % CARDINALITY_ENCODINGS.length];
  const input = converted(problem, { to, encoding, cardinality }).text;
  return spawnSync(peer, args, { input, encoding: 'utf8' }).stdout;
}

for (const [peer, to] of [
  ['cadical', 'cnf'],
  ['cryptominisat5', 'xcnf'],
] as const) {
  test.skipIf(isAbsent(peer))(`${peer} reads ${to}, and agrees on the answer`, () =>
    forSeeds((seed) => {
      const problem = sample(seed);
      const answer = bruteForceModels(problem).length > 0 ? 'SATISFIABLE' : 'UNSATISFIABLE';
      expect(ask(peer, problem, to, seed)).toContain(`\ns ${answer}\n`);
    }, RUNS),
  );
}

test.skipIf(isAbsent('clasp')).each(['cnf', 'opb'] as const)(
  'clasp reads %s, and counts the same models',
  (to) =>
    forSeeds((seed) => {
      const problem = sample(seed);
      const count = /^c Models +: (\d+)$/m.exec(ask('clasp -n0 -q', problem, to, seed))?.[1];
      expect(count).toBe(String(bruteForceModels(problem).length));
    }, RUNS),
);

test.skipIf(isAbsent('clasp'))('clasp finds the same optimum', () =>
  forSeeds((seed) => {
    const problem = sample(seed);
    const random = new Random(seed + 1);
    const literals = Int32Array.from({ length: 3 }, () => randomLiteral(problem, random));
    const weights = Float64Array.from(literals, () => 1 + random.below(9));
    const constant = random.below(7) - 3;
    const sense = random.coin() ? 'minimize' : 'maximize';
    problem.objective = { sense, literals, weights, constant };
    const costs = bruteForceModels(problem).map((model) =>
      weights.reduce(
        (cost, weight, index) => cost + weight * +problem.variables.holds(literals[index], model),
        constant,
      ),
    );
    const best = sense === 'minimize' ? Math.min(...costs) : -Math.max(...costs);
    const ending = costs.length > 0 ? `^o ${best}\n([cv].*\n)*s OPTIMUM FOUND` : '^s UNSATISFIABLE';
    expect(ask('clasp -q1', problem, 'opb', seed)).toMatch(new RegExp(ending, 'm'));
  }, RUNS),
);

test.skipIf(isAbsent('clasp')).each([
  ['formula', 7],
  ['queens', 92],
  ['sudoku', 1],
  ['pigeonhole', 0],
])('clasp counts the models of the example %s: %i', (example, count) => {
  const text = readFileSync(new URL(`../../examples/${example}.fds`, import.meta.url), 'utf8');
  for (const to of ['cnf', 'opb'] as const) {
    const budget = new Budget();
    const { specification } = finish(readModel(text, {}, budget), budget)!;
    const input = converted(specification, { to }).text;
    const { stdout } = spawnSync('clasp', ['-n0', '-q'], { input, encoding: 'utf8' });
    expect(stdout).toMatch(new RegExp(`^c Models +: ${count}$`, 'm'));
  }
});
