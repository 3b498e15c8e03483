import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { toDimacs } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { toClauses } from '../../src/encode/to-cnf.js';
import type { Problem } from '../../src/problem/problem.js';
import { Session } from '../../src/queries/solve/session.js';
import { bruteForceModels } from '../support/brute-force.js';
import { circuitProblem, randomOptions, solve, tightProblem } from '../support/engine.js';
import {
  addRandomConstraint,
  CONSTRAINT_KINDS,
  mixedProblem,
  randomLiteral,
} from '../support/mixed-problems.js';
import { buildProblem } from '../support/problems.js';

/** One case in so many is too large to enumerate. */
const LARGE_EVERY = 40;
const ROUNDS = 3;

type Oracle = (problem: Problem, assumptions: number[]) => boolean;

const bruteForce: Oracle = (problem, assumptions) =>
  bruteForceModels(problem, assumptions).length > 0;

const cadical: Oracle = (problem, assumptions) => {
  const { clauses, variables } = toClauses(problem);
  const all = [...clauses, ...assumptions.map((literal) => [literal])];
  const lines = all.map((clause) => `${Array.from(clause, toDimacs).join(' ')} 0\n`);
  const input = `p cnf ${variables.count} ${all.length}\n${lines.join('')}`;
  const { status } = spawnSync('cadical', ['-q', '-n'], { input });
  if (status !== 10 && status !== 20) {
    throw new Error(`cadical ended with status ${status}`);
  }
  return status === 10;
};

export const hasCadical = () => !spawnSync('cadical', ['--version']).error;
export const isLarge = (seed: number) => seed % LARGE_EVERY === 0;

const SMALL = [
  (seed) => mixedProblem(seed),
  (seed) => mixedProblem(seed, { variableCount: 9, maxSize: 2, maxConstraints: 10 }),
  (seed) => buildProblem(tightProblem(seed, 5, 5)),
  (seed) => buildProblem(tightProblem(seed, 9, 2)),
];

const LARGE = [
  (seed) => buildProblem(tightProblem(seed, 120, 2)),
  (seed) => buildProblem(tightProblem(seed, 35, 6)),
  (seed) => buildProblem(circuitProblem(seed, 90)),
  (seed) => mixedProblem(seed, { variableCount: 60, maxSize: 8, maxConstraints: 40 }),
  (seed) =>
    mixedProblem(seed, {
      variableCount: 60,
      maxSize: 2,
      maxConstraints: 120,
      kinds: ['xor', 'clause', 'clause', 'gate'],
    }),
];

/**
 * Solves a generated problem under random options, then adds to it and solves it under assumptions.
 * The session checks each model; an oracle checks each refutation. Gives the first answer.
 */
export function runCase(seed: number) {
  const random = new Random(seed);
  const [makers, hasModel] = isLarge(seed) ? [LARGE, cadical] : [SMALL, bruteForce];
  const problem = makers[random.below(makers.length)](seed);
  const [options] = fc.sample(randomOptions, { seed, numRuns: 1, unbiased: true });
  // Diagrams alone take exponential time on the large cases.
  const bdd = isLarge(seed) && options.bdd === 'solve' ? 'preprocess' : options.bdd;
  const session = new Session(problem, { ...options, bdd });
  const answers = [];
  while (answers.length < ROUNDS) {
    const length = answers.length === 0 ? 0 : random.below(4);
    const assumptions = Array.from({ length }, () => randomLiteral(problem, random));
    const outcome = solve(session, assumptions);
    if (outcome.status === 'unknown') {
      throw new Error('a solve without limits gave no answer');
    }
    if (outcome.status === 'unsat') {
      if (!outcome.core.every((literal) => assumptions.includes(literal))) {
        throw new Error('a core is not among the assumptions');
      }
      if (hasModel(problem, outcome.core)) {
        throw new Error(`round ${answers.length + 1} refuted a problem that has a model`);
      }
    }
    answers.push(outcome.status);
    if (outcome.status === 'unsat' && outcome.core.length === 0) {
      break;
    }
    addRandomConstraint(problem, random, CONSTRAINT_KINDS[random.below(CONSTRAINT_KINDS.length)]);
  }
  return answers[0];
}
