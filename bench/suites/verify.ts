import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../../src/base/random.js';
import { toClauses } from '../../src/encode/to-cnf.js';
import { pigeonhole } from '../../src/families/pigeonhole.js';
import { randomClauses } from '../../src/families/random-clauses.js';
import type { Problem } from '../../src/problem/problem.js';
import { multiplierMiter } from '../generators/circuits.js';
import { writeDimacs } from '../generators/write.js';
import type { Bench, Suite } from '../harness/bench.js';
import { describeFailure, measure, type Measurement } from '../harness/measure.js';
import { formatBytes, formatSeconds, printHeader, printRow } from '../harness/report.js';
import type { Solver } from '../harness/solvers.js';

const FULL = { holes: 8, bits: 7, variables: 260 };
const QUICK = { holes: 4, bits: 3, variables: 50 };

/** Random 3-SAT this dense is all but sure to be unsatisfiable. */
const CLAUSES_PER_VARIABLE = 4.8;
const PEERS_THAT_PROVE = ['cadical', 'kissat'];
const TIME_LIMIT = 600;
const UNSATISFIABLE = 20;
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
  const shape = { variables, clauses: Math.round(CLAUSES_PER_VARIABLE * variables), width: 3 };
  return new Map([
    [`pigeonhole ${holes}`, toClauses(pigeonhole(holes))],
    [`multiplier miter ${bits}`, toClauses(multiplierMiter(bits))],
    [`random 3-SAT ${variables}`, randomClauses(shape, { random: new Random(1) })],
  ]);
}

async function raceCheckers(bench: Bench, solver: Solver, file: string): Promise<string[]> {
  const proof = `${file}.drat`;
  const flags = solver === bench.fdsat ? ['--proof', proof] : [proof];
  await run([...solver.command, file, ...flags], UNSATISFIABLE);
  const launcher = join(bench.root, 'bin', 'fdsat.js');
  const ours = await run([process.execPath, launcher, 'verify', file, '--proof', proof]);
  const cells = [formatBytes(statSync(proof).size), formatSeconds(ours.seconds)];
  if (spawnSync('drat-trim').error) {
    return [...cells, 'not on PATH', 'unknown', 'not measured'];
  }
  const theirs = await run(['drat-trim', file, proof]);
  const ratio = ours.seconds / theirs.seconds;
  const verdict = ratio <= TARGET_RATIO ? 'met' : 'missed';
  return [...cells, formatSeconds(theirs.seconds), ratio.toFixed(2), verdict];
}

async function timeKnightsTour({ root, faults }: Bench): Promise<void> {
  const { seconds, output } = await run([process.execPath, join(root, 'examples/knights-tour.js')]);
  if (new Set(output.match(/\d+/g)).size !== 8 * 8) {
    faults.push("the knight's tour does not cover the board");
  }
  console.log(
    `\nA closed 8×8 knight's tour takes ${formatSeconds(seconds)}.`,
    `The target of ${TOUR_SECONDS} s is ${seconds < TOUR_SECONDS ? 'met' : 'missed'}.`,
  );
}

async function run(command: string[], exitCode = 0): Promise<Measurement> {
  const measurement = await measure(command, { timeLimit: TIME_LIMIT, keepOutput: true });
  if (measurement.exitCode !== exitCode) {
    throw new Error(`${command.join(' ')} failed (${describeFailure(measurement)})`);
  }
  return measurement;
}
