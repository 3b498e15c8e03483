import { join } from 'node:path';
import { Random } from '../../src/base/random.js';
import { toClauses } from '../../src/encode/to-cnf.js';
import { randomClauses } from '../../src/families/random-clauses.js';
import { Problem } from '../../src/problem/problem.js';
import { factoringAProduct } from '../generators/families.js';
import { writeDimacs } from '../generators/write.js';
import type { Bench, Suite } from '../harness/bench.js';
import { judge } from '../harness/race.js';
import { formatSeconds, printHeader, printRow } from '../harness/report.js';
import { costOf, geometricMean } from '../harness/score.js';
import { solve } from '../harness/solvers.js';

const COPIES = 4;
const TARGET = 8;
const SEEDS = 3;

const FAMILIES: Record<string, (quick: boolean, random: Random) => Problem> = {
  'planted 3-SAT': (quick, random) => {
    const variables = quick ? 30 : 400;
    return randomClauses(
      { variables, clauses: 4.2 * variables, width: 3 },
      { random, planted: true },
    );
  },
  'factoring a product': (quick, random) => factoringAProduct(quick ? 5 : 17, random),
};

export const copiesSuite: Suite = {
  summary: `${COPIES} disjoint copies of a satisfiable instance against one`,
  async run(bench) {
    printHeader(['Instance', 'One copy', `${COPIES} copies`, 'Ratio']);
    const ratios: number[] = [];
    for (const [family, generate] of Object.entries(FAMILIES)) {
      for (let seed = 1; seed <= (bench.settings.quick ? 1 : SEEDS); seed++) {
        const random = new Random(seed);
        const problem = toClauses(generate(bench.settings.quick, random));
        const one = await secondsFor(bench, problem, random);
        const many = await secondsFor(bench, copiesOf(problem), random);
        ratios.push(many / one);
        printRow([
          `${family}, seed ${seed}`,
          formatSeconds(one),
          formatSeconds(many),
          (many / one).toFixed(1),
        ]);
      }
    }
    const mean = geometricMean(ratios);
    printRow([`Geometric mean; the target is at most ${TARGET}`, '', '', mean.toFixed(1)]);
  },
};

function copiesOf({ variables, clauses }: Problem): Problem {
  const copies = new Problem();
  for (let copy = 0; copy < COPIES; copy++) {
    const shift = 2 * copies.variables.atomCount;
    copies.variables.addBooleans(variables.count);
    for (const clause of clauses) {
      copies.clauses.add(clause.map((literal) => literal + shift));
    }
  }
  return copies;
}

async function secondsFor(bench: Bench, problem: Problem, random: Random): Promise<number> {
  const { fdsat, settings } = bench;
  const file = join(bench.scratch, 'copies.cnf');
  writeDimacs(problem, file, random);
  const run = await solve(fdsat, file, settings.timeLimit);
  judge(bench, { name: 'copies of a satisfiable instance', expected: 'sat' }, [run]);
  return costOf(run, settings.timeLimit);
}
