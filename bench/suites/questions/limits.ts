import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Random } from '../../../src/base/random.js';
import { brokenChain, covering, manyStatements, randomCnf } from '../../generators/texts.js';
import type { Bench } from '../../harness/bench.js';
import { measureOrFail } from '../../harness/measure.js';
import { formatCount, formatVerdict, printHeader, printRow } from '../../harness/report.js';
import { fdsatCommand, JSON_EXITS } from '../../harness/solvers.js';

export const TARGET_MILLISECONDS = 100;

const FULL = { clauses: 1_000_000, statements: 200_000, seconds: 3 };
const QUICK = { clauses: 2000, statements: 400, seconds: 0.05 };

interface Phases {
  readonly title: string;
  /** A command, and its flags. */
  readonly args: readonly string[];
  text(): string;
}

/** Stops each question on a large input, and watches how often it looks at the clock until then. */
export async function measureLimits(bench: Bench): Promise<void> {
  const sizes = bench.settings.quick ? QUICK : FULL;
  const file = join(bench.scratch, 'large');
  const watch = pathToFileURL(join(bench.root, 'bench/programs/clock-watch.js')).href;
  const launcher = fdsatCommand(bench.root).toSpliced(1, 0, '--import', watch);
  printHeader(['Phases', 'Longest stretch', 'Stopped late by', 'Verdict']);
  for (const { title, args, text } of phasesFor(sizes)) {
    writeFileSync(file, text());
    const command = [...launcher, ...args, file, '--json', '--time-limit', String(sizes.seconds)];
    const run = await measureOrFail(command, JSON_EXITS, { keepOutput: true });
    const stretch = Number(/longest stretch: (\S+)/.exec(run.errorText)?.[1]);
    const delay = 1000 * (JSON.parse(run.output).stats.seconds - sizes.seconds);
    printRow([
      title,
      `${Math.round(stretch)} ms`,
      run.exitCode === 0 ? 'answered in time' : `${Math.round(delay)} ms`,
      formatVerdict(Math.max(stretch, delay) <= TARGET_MILLISECONDS),
    ]);
  }
  console.log(
    `\nThe inputs have up to ${formatCount(sizes.clauses)} clauses or`,
    `${formatCount(sizes.statements)} statements, and a time limit of ${sizes.seconds} s.`,
    'A stretch is the time between two looks at the clock, where a limit or a signal is noticed.',
    `The target for both figures is ${TARGET_MILLISECONDS} ms.`,
  );
}

function phasesFor({ clauses, statements }: typeof FULL): Phases[] {
  const hard = (): string => randomCnf(Math.round(clauses / 4.2), clauses, new Random(1));
  const easy = (): string => randomCnf(clauses / 4, clauses / 2, new Random(1));
  const model = (): string => manyStatements(statements / 2, new Random(1));
  const rounds = (): string =>
    `param n = ${statements}\nbool p[0..n]\np[0] & !p[n]\nforall i in 1..n: p[i - 1] -> p[i]\n`;
  const priced = (): string => covering(clauses / 10, clauses / 2, 3, new Random(1));
  return [
    { title: 'Reading, loading, search', args: ['solve', '--no-structure'], text: hard },
    { title: 'Structure', args: ['solve', '--set', 'warmUp=0'], text: hard },
    {
      title: 'Simplifying',
      args: ['solve', '--no-structure', '--set', 'simplifyInterval=1'],
      text: hard,
    },
    { title: 'Parsing and lowering a model', args: ['solve'], text: model },
    { title: 'Expanding a forall, and why', args: ['why'], text: rounds },
    { title: 'Why, on clauses', args: ['why'], text: () => brokenChain(clauses / 2) },
    { title: 'Counting', args: ['count'], text: easy },
    { title: 'Backbone', args: ['backbone'], text: easy },
    { title: 'Optimizing', args: ['solve'], text: priced },
  ];
}
