import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../../src/base/random.js';
import { toClauses } from '../../src/encode/to-cnf.js';
import { pigeonhole } from '../../src/families/pigeonhole.js';
import type { Problem } from '../../src/problem/problem.js';
import { multiplierMiter } from '../generators/circuits.js';
import { randomSat } from '../generators/families.js';
import { writeDimacs } from '../generators/write.js';
import type { Bench, Suite } from '../harness/bench.js';
import { measureOrFail } from '../harness/measure.js';
import {
  formatBytes,
  formatSeconds,
  formatVerdict,
  printHeader,
  printRow,
} from '../harness/report.js';
import { EXIT, fdsatCommand, type Solver } from '../harness/solvers.js';

const FULL = { holes: 8, bits: 7, variables: 260 };
const QUICK = { holes: 4, bits: 3, variables: 50 };

/** Random 3-SAT this dense is all but sure to be unsatisfiable. */
const CLAUSES_PER_VARIABLE = 4.8;
const PEERS_THAT_PROVE = ['cadical', 'kissat'];
const TARGET_RATIO = 3;
const TOUR_SECONDS = 10;

export const verifySuite: Suite = {
  summary: "checking proofs beside drat-trim, and a knight's tour",
  async run(bench) {
    const peers = bench.peers.filter(({ name }) => PEERS_THAT_PROVE.includes(name));
    printHeader(['Problem', 'Proof by', 'Size', 'fdsat verify', 'drat-trim', 'Ratio', 'Verdict']);
    for (const [name, problem] of problemsFor(bench)) {
      const file = join(bench.scratch, 'refuted.cnf');
      writeDimacs(problem, file, new Random(1));
      for (const solver of [bench.fdsat, ...peers]) {
        printRow([name, solver.name, ...(await raceCheckers(bench, solver, file))]);
      }
    }
    console.log(`\nThe target is at most ${TARGET_RATIO} times drat-trim's time.`);
    await timeKnightsTour(bench);
  },
};

function problemsFor({ settings }: Bench): Map<string, Problem> {
  const { holes, bits, variables } = settings.quick ? QUICK : FULL;
  return new Map([
    [`pigeonhole ${holes}`, toClauses(pigeonhole(holes))],
    [`multiplier miter ${bits}`, toClauses(multiplierMiter(bits))],
    [`random 3-SAT ${variables}`, randomSat(3, CLAUSES_PER_VARIABLE)(variables, new Random(1))],
  ]);
}

async function raceCheckers(bench: Bench, solver: Solver, file: string): Promise<string[]> {
  const proof = `${file}.drat`;
  const flags = solver === bench.fdsat ? ['--proof', proof] : [proof];
  await measureOrFail([...solver.command, file, ...flags], [EXIT.unsat]);
  const ours = await measureOrFail(fdsatCommand(bench.root, 'verify', file, '--proof', proof), [0]);
  const cells = [formatBytes(statSync(proof).size), formatSeconds(ours.seconds)];
  if (spawnSync('drat-trim').error) {
    return [...cells, 'not on PATH', 'unknown', 'not measured'];
  }
  const theirs = await measureOrFail(['drat-trim', file, proof], [0]);
  const ratio = ours.seconds / theirs.seconds;
  const verdict = formatVerdict(ratio <= TARGET_RATIO);
  return [...cells, formatSeconds(theirs.seconds), ratio.toFixed(2), verdict];
}

async function timeKnightsTour({ root, faults }: Bench): Promise<void> {
  const command = [process.execPath, join(root, 'examples/knights-tour.js')];
  const { seconds, output } = await measureOrFail(command, [0], { keepOutput: true });
  if (new Set(output.match(/\d+/g)).size !== 8 * 8) {
    faults.push("the knight's tour does not cover the board");
  }
  console.log(
    `\nA closed 8×8 knight's tour takes ${formatSeconds(seconds)}.`,
    `The target of ${TOUR_SECONDS} s is ${formatVerdict(seconds < TOUR_SECONDS)}.`,
  );
}
