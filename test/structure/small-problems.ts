import { expect } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { Effort } from '../../src/base/effort.js';
import { fromDimacs, negate } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { finish } from '../../src/base/work.js';
import { Engine } from '../../src/engine/engine.js';
import { resolveOptions } from '../../src/engine/options.js';
import { Problem } from '../../src/problem/problem.js';
import { ClauseView } from '../../src/structure/clause-view.js';
import { Findings } from '../../src/structure/findings.js';
import { testsOf } from '../support/brute-force.js';
import { solve } from '../support/engine.js';
import { randomLiteral } from '../support/mixed-problems.js';

export function cnf(variableCount: number, clauses: number[][]) {
  const problem = new Problem();
  problem.variables.addBooleans(variableCount);
  clauses.forEach((clause) => problem.clauses.add(clause.map(fromDimacs)));
  return problem;
}

/** One clause is dropped or has a sign flipped, and a few random ones are added. */
export function nearMiss(source: Problem, random: Random) {
  const problem = new Problem(source.variables);
  const clauses = Array.from(source.clauses, (clause) => clause.slice());
  const [victim] = clauses.splice(random.below(clauses.length), 1);
  if (random.coin()) {
    victim[0] = negate(victim[0]);
    clauses.push(victim);
  }
  for (let count = random.below(6); count > 0; count--) {
    clauses.push(
      Int32Array.from({ length: 1 + random.below(4) }, () => randomLiteral(problem, random)),
    );
  }
  clauses.forEach((clause) => problem.clauses.add(clause));
  return problem;
}

/** What one pass finds by itself. */
export function runPass(pass, problem: Problem, changes, ticks = 1e8) {
  const budget = new Budget();
  const findings = new Findings(problem);
  const view = finish(ClauseView.of(problem), budget);
  const effort = new Effort({ ticks: 0 }, budget, ticks);
  if (!view.isRefuted) {
    finish(pass({ problem, options: resolveOptions(changes), view, findings, effort }), budget);
  }
  return findings;
}

/** Whether the reduction has a model. If so, it must lift to one of the problem. */
export function solveReduction(problem: Problem, reduction, options = resolveOptions()) {
  const outcome = solve(new Engine(reduction.problem, options));
  if (outcome.status === 'sat') {
    expect(testsOf(problem, reduction.lift(outcome.assignment)).every((test) => test())).toBe(true);
  }
  return outcome.status === 'sat';
}

/** Random functions of a few variables as clauses, some of them XORs that may lack a clause. */
export function clusteredCnf(seed: number, variableCount: number, maxWidth = 5) {
  const random = new Random(seed);
  const clauses: number[][] = [];
  for (let count = variableCount / 2 + random.below(variableCount); count > 0; count--) {
    const picks = Array.from({ length: 3 + random.below(maxWidth - 2) }, () => 0);
    const scope = [...new Set(picks.map(() => 1 + random.below(variableCount)))];
    const signed = (row: number) => scope.map((name, at) => ((row >> at) & 1 ? -name : name));
    if (scope.length <= 4 && random.coin()) {
      const parity = random.below(2);
      for (let row = 0; row < 1 << scope.length; row++) {
        const clause = signed(row);
        if (clause.filter((name) => name < 0).length % 2 === parity && random.below(12) > 0) {
          clauses.push(clause);
        }
      }
    } else {
      clauses.push(signed(random.below(512)));
      for (let more = 2 + random.below(3); more > 0; more--) {
        clauses.push(signed(random.below(512)).filter((_, at) => at < 2 || random.below(3) > 0));
      }
    }
  }
  return cnf(variableCount, clauses);
}
