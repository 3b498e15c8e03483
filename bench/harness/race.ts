import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../../src/base/random.js';
import type { Generate } from '../generators/families.js';
import { writeDimacs } from '../generators/write.js';
import type { Bench } from './bench.js';
import { cactusPlot } from './cactus.js';
import { writePeerInput } from './peer-input.js';
import { formatBytes, formatSeconds, printHeader, printRow } from './report.js';
import { findFaults, isAnswered, meanRatio } from './score.js';
import { solve, type Answer, type Run } from './solvers.js';

export interface Instance {
  name: string;
  file: string;
  /** Peers read only well-formed, uncompressed CNF. Anything else is rewritten for them. */
  isPlainCnf: boolean;
  expected?: Answer;
}

export interface Family {
  name: string;
  size: number;
  quickSize: number;
  expected?: Answer;
  generate: Generate;
}

/** One instance for each family and seed. Each overwrites the file of the one before. */
export function* generateInstances(bench: Bench, families: Family[]): Generator<Instance> {
  const file = join(bench.scratch, 'instance.cnf');
  for (const { name, size, quickSize, expected, generate } of families) {
    const chosenSize = bench.settings.quick ? quickSize : size;
    for (let seed = 1; seed <= bench.settings.seeds; seed++) {
      const random = new Random(seed);
      const problem = generate(chosenSize, random);
      const isPlainCnf = writeDimacs(problem, file, random) === 'cnf';
      yield { name: `${name} ${chosenSize}, seed ${seed}`, file, isPlainCnf, expected };
    }
  }
}

/** Runs every solver on every instance, one process at a time, and prints the table. */
export async function race(bench: Bench, instances: Iterable<Instance>): Promise<void> {
  const { fdsat, peers, settings } = bench;
  printHeader(['Instance', 'Answer', fdsat.name, ...peers.map((peer) => peer.name)]);
  const rows: Run[][] = [];
  for (const instance of instances) {
    let peerFile: string;
    try {
      peerFile = await fileForPeers(bench, instance);
    } catch (error) {
      bench.faults.push(`${instance.name}: ${(error as Error).message}`);
      printRow([instance.name, 'UNREADABLE']);
      continue;
    }
    const runs = [await solve(fdsat, instance.file, settings.timeLimit)];
    for (const peer of peers) {
      runs.push(await solve(peer, peerFile, settings.timeLimit));
    }
    printRow([instance.name, judge(bench, instance, runs), ...runs.map(formatRun)]);
    rows.push(runs);
  }
  if (rows.length > 0) {
    printSummary(bench, rows);
  }
}

/** Records what is wrong with the runs on one instance, and gives the answer for its row. */
export function judge(
  bench: Bench,
  { name, expected }: Pick<Instance, 'name' | 'expected'>,
  runs: Run[],
): string {
  const faults = findFaults(runs, expected);
  bench.faults.push(...faults.map((fault) => `${name}: ${fault}`));
  return faults.length > 0 ? 'FAULT' : (runs.find(isAnswered)?.outcome ?? 'unknown');
}

export function formatTime(run: Run): string {
  return isAnswered(run) ? formatSeconds(run.seconds) : run.outcome;
}

function printSummary({ fdsat, peers, settings }: Bench, rows: Run[][]): void {
  const columns = [fdsat, ...peers].map((_, column) => rows.map((runs) => runs[column]));
  const solved = columns.map((runs) => `${runs.filter(isAnswered).length} of ${runs.length}`);
  printRow(['Solved', '', ...solved]);
  if (settings.cactus !== undefined) {
    writeFileSync(settings.cactus, cactusPlot(columns));
  }
  if (peers.length > 0) {
    const [ours, ...others] = columns;
    const ratios = others.map((theirs) => meanRatio(ours, theirs, settings.timeLimit).toFixed(2));
    printRow(['fdsat ÷ peer, geometric mean', '', '', ...ratios]);
  }
  console.log(
    `\nWall time and peak memory of the whole process. The limit is ${settings.timeLimit} s,`,
    'and a run without an answer counts as twice that.',
  );
}

async function fileForPeers(bench: Bench, instance: Instance): Promise<string> {
  if (instance.isPlainCnf || bench.peers.length === 0) {
    return instance.file;
  }
  const file = join(bench.scratch, 'peer.cnf');
  await writePeerInput(instance.file, file);
  return file;
}

function formatRun(run: Run): string {
  return isAnswered(run)
    ? `${formatSeconds(run.seconds)}, ${formatBytes(run.peakBytes)}`
    : run.outcome;
}
