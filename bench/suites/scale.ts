import { statSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../../src/base/random.js';
import { randomColoring } from '../../src/families/coloring.js';
import { randomClauses } from '../../src/families/random-clauses.js';
import type { Problem } from '../../src/problem/problem.js';
import { writeDimacs } from '../generators/write.js';
import type { Bench, Suite } from '../harness/bench.js';
import { measureOrFail, repeat, type Measurement } from '../harness/measure.js';
import {
  formatBytes,
  formatCount,
  formatSeconds,
  formatVerdict,
  MEGABYTE,
  printHeader,
  printRow,
  TARGET_TITLES,
} from '../harness/report.js';
import { GROWTH, LINEAR_GROWTH, median } from '../harness/score.js';
import { EXIT } from '../harness/solvers.js';

const FULL = { clauses: 5_000_000, domain: 1000, starts: 21, repeats: 3 };
const QUICK = { clauses: 100_000, domain: 100, starts: 3, repeats: 1 };

/** Random 3-SAT this sparse is satisfiable and easy, but needs a search. */
const CLAUSES_PER_VARIABLE = 2.5;

const TIME_A_READ = `
  import { load } from 'fdsat/node';
  const start = performance.now();
  await load(process.argv[1]);
  console.log((performance.now() - start) / 1000);`;

interface Target {
  unit: string;
  atLeast?: number;
  atMost?: number;
}

export const scaleSuite: Suite = {
  summary: 'start-up, reading speed and memory, against their targets',
  async run(bench) {
    const { clauses, domain } = sizesFor(bench);
    const trivial = writeRandomCnf(bench, 9);
    const small = writeRandomCnf(bench, clauses / GROWTH);
    const large = writeRandomCnf(bench, clauses);
    printHeader([...TARGET_TITLES, 'From']);
    await startUp(bench, trivial);
    await readingSpeed(bench, large);
    await loadingGrowth(bench, [trivial, small, large]);
    await memoryBesideCadical(bench, large);
    await largeDomains(bench, domain);
    console.log(
      `\nThe large CNF is random 3-SAT with ${formatCount(clauses)} clauses,`,
      `${CLAUSES_PER_VARIABLE} for each variable. Loading is a run with \`--conflict-limit 0\`,`,
      'less the same run on a trivial file. Start-up, reading and loading are medians.',
    );
    if (bench.settings.quick) {
      console.log('The targets are set for the full sizes, so these verdicts say little.');
    }
  },
};

function sizesFor(bench: Bench): typeof FULL {
  return bench.settings.quick ? QUICK : FULL;
}

async function startUp(bench: Bench, file: string): Promise<void> {
  const secondsFor = async (command: string[], exitCode: number): Promise<number> =>
    (await measureOrFail(command, [exitCode], { bare: true })).seconds;
  const ours: number[] = [];
  const nodes: number[] = [];
  for (let round = 0; round < sizesFor(bench).starts; round++) {
    ours.push(await secondsFor([...bench.fdsat.command, file], EXIT.sat));
    nodes.push(await secondsFor([process.execPath, '-e', '0'], 0));
  }
  const source = [ours, nodes].map((times) => `${Math.round(1000 * median(times))} ms`).join(' ÷ ');
  const ratio = median(ours) / median(nodes);
  report('Time for a trivial file ÷ node -e 0', ratio, { unit: '×', atMost: 2 }, source);
}

async function readingSpeed(bench: Bench, file: string): Promise<void> {
  const command = [process.execPath, '--input-type=module', '-e', TIME_A_READ, file];
  const runs = await repeat(sizesFor(bench).repeats, () =>
    measureOrFail(command, [0], { folder: bench.root, keepOutput: true }),
  );
  const seconds = median(runs.map(({ output }) => Number(output)));
  const bytes = statSync(file).size;
  const source = `${formatBytes(bytes)} in ${formatSeconds(seconds)}`;
  report(
    'Reading the large CNF',
    bytes / MEGABYTE / seconds,
    { unit: ' MB/s', atLeast: 60 },
    source,
  );
}

async function loadingGrowth(bench: Bench, files: string[]): Promise<void> {
  const times: number[] = [];
  const peaks: number[] = [];
  for (const file of files) {
    const command = [...bench.fdsat.command, file, '--conflict-limit', '0'];
    const runs = await repeat(sizesFor(bench).repeats, () =>
      measureOrFail(command, [EXIT.unknown, EXIT.sat]),
    );
    times.push(median(runs.map(({ seconds }) => seconds)));
    peaks.push(median(runs.map(({ peakBytes }) => peakBytes ?? NaN)));
  }
  reportGrowth('Time', times, formatSeconds);
  reportGrowth('Memory', peaks, formatBytes);
}

function reportGrowth(what: string, costs: number[], format: (cost: number) => string): void {
  const [trivial, ...others] = costs;
  const [small, large] = others.map((cost) => cost - trivial);
  const title = `${what} to load the large CNF ÷ one a tenth its size`;
  const target = { unit: '×', atMost: LINEAR_GROWTH };
  report(title, small > 0 ? large / small : NaN, target, `${format(large)} ÷ ${format(small)}`);
}

async function memoryBesideCadical(bench: Bench, file: string): Promise<void> {
  const cadical = bench.peers.find((peer) => peer.name === 'cadical');
  const ours = await measureOrFail([...bench.fdsat.command, file], [EXIT.sat]);
  const theirs = cadical && (await measureOrFail([...cadical.command, file], [EXIT.sat]));
  const ratio = (ours.peakBytes ?? NaN) / (theirs?.peakBytes ?? NaN);
  const source = `${formatCost(ours)} ÷ ${theirs ? formatCost(theirs) : 'no cadical'}`;
  report('Memory to solve the large CNF ÷ cadical', ratio, { unit: '×', atMost: 2 }, source);
}

async function largeDomains(bench: Bench, size: number): Promise<void> {
  const problem = randomColoring(
    { vertices: size, edges: size, colors: size },
    { random: new Random(1) },
  );
  const file = write(bench, 'domains', problem);
  const { peakBytes, seconds } = await measureOrFail([...bench.fdsat.command, file], [EXIT.sat]);
  const title = `Memory to solve ${size} variables of ${size} values`;
  const clauses = formatCount(problem.disequalities.count * size);
  const source = `${size} disequalities as ${clauses} clauses, in ${formatSeconds(seconds)}`;
  report(title, (peakBytes ?? NaN) / MEGABYTE, { unit: ' MB', atMost: 300 }, source);
}

function writeRandomCnf(bench: Bench, clauses: number): string {
  const variables = Math.ceil(clauses / CLAUSES_PER_VARIABLE);
  const problem = randomClauses({ variables, clauses, width: 3 }, { random: new Random(1) });
  return write(bench, `random-${clauses}`, problem);
}

function write(bench: Bench, name: string, problem: Problem): string {
  const file = join(bench.scratch, `${name}.cnf`);
  writeDimacs(problem, file, new Random(1));
  return file;
}

function formatCost({ peakBytes, seconds }: Measurement): string {
  return `${formatBytes(peakBytes)} (${formatSeconds(seconds)})`;
}

/** `result` is NaN if it could not be measured here. */
function report(title: string, result: number, target: Target, source: string): void {
  const { unit, atLeast = -Infinity, atMost = Infinity } = target;
  const goal = atMost === Infinity ? `at least ${atLeast}${unit}` : `at most ${atMost}${unit}`;
  if (Number.isNaN(result)) {
    printRow([title, 'unknown', goal, 'not measured', source]);
    return;
  }
  const verdict = formatVerdict(atLeast <= result && result <= atMost);
  printRow([title, `${Number(result.toPrecision(3))}${unit}`, goal, verdict, source]);
}
