import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Random } from '../../src/base/random.js';
import { randomCsp } from '../../src/families/random-csp.js';
import { CONFLICTS_AT_HOME } from '../../src/parallel/cluster/crew.js';
import type { Problem } from '../../src/problem/problem.js';
import { randomSat } from '../generators/families.js';
import { writeDimacs } from '../generators/write.js';
import type { Bench, Suite } from '../harness/bench.js';
import { project, SECONDS_IN_TRANSIT } from '../harness/cluster-projection.js';
import { formatTime, judge } from '../harness/race.js';
import { hasRedisServer, RedisServer } from '../harness/redis-server.js';
import { formatSeconds, formatVerdict, printHeader, printRow } from '../harness/report.js';
import { meanRatio } from '../harness/score.js';
import { fdsatCommand, solve, withFlags, type Run } from '../harness/solvers.js';

const FULL = { booleans: 275, domains: 48 };
const QUICK = { booleans: 220, domains: 20 };

/** Problems this dense are all but sure to be unsatisfiable. */
const CLAUSES_PER_BOOLEAN = 4.6;
const PAIRS_PER_DOMAIN = 7.3;
const TIME_LIMIT = 120;
const LEAST_SECONDS = 2;
const TARGET_SPEEDUP = 1.4;
const PROJECTED_WORKERS = [64, 1024];
/** Of another run, in which the workers compile their hot code. */
const WARM_UP_CONFLICTS = 15_000;

export const clusterSuite: Suite = {
  summary: 'one and two workers through Redis, and a projection for many',
  async run(bench) {
    if (!hasRedisServer()) {
      console.log('Skipped: redis-server is not on PATH.');
      return;
    }
    const server = await RedisServer.start(bench.scratch);
    const stopServer = (): void => void server.kill();
    process.on('exit', stopServer);
    try {
      const problems = problemsFor(bench);
      await compareWorkers(bench, server.url, problems);
      await printProjection(bench, server.url, ...problems[0]);
    } finally {
      process.off('exit', stopServer);
      await server.kill();
    }
  },
};

function problemsFor({ settings }: Bench): [name: string, problem: Problem][] {
  const { booleans, domains } = settings.quick ? QUICK : FULL;
  const pairs = Math.round(PAIRS_PER_DOMAIN * domains);
  const random = new Random(1);
  return [
    [`random 3-SAT ${booleans}`, randomSat(3, CLAUSES_PER_BOOLEAN)(booleans, random)],
    [
      `random CSP ${domains}`,
      randomCsp({ variables: domains, size: 12, pairs, nogoods: 44 }, { random }),
    ],
  ];
}

function fileOf({ scratch }: Bench, problem: Problem): string {
  const file = join(scratch, 'cluster.cnf');
  writeDimacs(problem, file, new Random(1));
  return file;
}

async function compareWorkers(
  bench: Bench,
  url: string,
  problems: [string, Problem][],
): Promise<void> {
  const ones: Run[] = [];
  const twos: Run[] = [];
  printHeader(['Problem', 'One worker', 'Two workers', 'Two against one']);
  for (const [name, problem] of problems) {
    const file = fileOf(bench, problem);
    const one = await solveWithWorkers(bench, url, file, 1);
    const two = await solveWithWorkers(bench, url, file, 2);
    judge(bench, { name, expected: 'unsat' }, [one, two]);
    const times = [one, two].map(formatTime);
    printRow([name, ...times, (1 / meanRatio([two], [one], TIME_LIMIT)).toFixed(2)]);
    if (one.outcome === 'unsat' && one.seconds > LEAST_SECONDS) {
      ones.push(one);
      twos.push(two);
    }
  }
  const counted = `unsatisfiable problems that take one worker over ${LEAST_SECONDS} s`;
  if (ones.length === 0) {
    console.log(`\nThere were no ${counted}, so the target is not measured.`);
    return;
  }
  const speedup = 1 / meanRatio(twos, ones, TIME_LIMIT);
  console.log(
    `\nOn the ${ones.length} ${counted}, two are ${speedup.toFixed(2)} times as fast`,
    `(geometric mean). The target of ${TARGET_SPEEDUP} is ${formatVerdict(speedup >= TARGET_SPEEDUP)}.`,
  );
}

/** Workers are long-lived, so they are warmed up first. That run has another seed and leaves nothing. */
async function solveWithWorkers(
  { root, fdsat }: Bench,
  url: string,
  file: string,
  count: number,
): Promise<Run> {
  const [program, ...args] = fdsatCommand(root, 'worker', '--redis', url);
  const workers = Array.from({ length: count }, () => spawn(program, args));
  const stopWorkers = (): void => workers.forEach((worker) => worker.kill('SIGKILL'));
  process.on('exit', stopWorkers);
  try {
    await Promise.all(workers.map(untilReady));
    const coordinator = withFlags(fdsat, `--redis ${url}`);
    const warmUp = withFlags(coordinator, `--seed 1 --conflict-limit ${WARM_UP_CONFLICTS}`);
    await solve(warmUp, file, TIME_LIMIT);
    return await solve(coordinator, file, TIME_LIMIT);
  } finally {
    process.off('exit', stopWorkers);
    stopWorkers();
  }
}

async function untilReady(worker: ChildProcess): Promise<void> {
  const [words] = await Promise.race([once(worker.stderr!, 'data'), once(worker, 'close')]);
  if (!String(words).includes('ready for cubes')) {
    throw new Error(`a worker did not start: ${words}`);
  }
}

async function printProjection(
  bench: Bench,
  url: string,
  name: string,
  problem: Problem,
): Promise<void> {
  const atHome = withFlags(bench.fdsat, `--redis ${url} --conflict-limit ${CONFLICTS_AT_HOME}`);
  const { seconds: start } = await solve(atHome, fileOf(bench, problem), TIME_LIMIT);
  console.log(
    `\nA projection for ${name}, not a measurement. It lays measured cube times on an imaginary`,
    `clock, with ${1000 * SECONDS_IN_TRANSIT} ms of transit for each, after the`,
    `${formatSeconds(start)} that the coordinator takes to start and to search by itself.\n`,
  );
  printHeader(['Workers', 'Cubes', 'Most busy at once', 'Projected for cubes', 'Projected in all']);
  for (const workers of PROJECTED_WORKERS) {
    const { seconds, cubes, busiest } = project(problem, workers);
    const times = [seconds, start + seconds].map(formatSeconds);
    printRow([...[workers, cubes, busiest].map(String), ...times]);
  }
}
