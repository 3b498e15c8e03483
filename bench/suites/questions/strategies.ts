import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../../../src/base/random.js';
import { OPTION_TABLE } from '../../../src/engine/options.js';
import { covering, knapsack, maxSat } from '../../generators/texts.js';
import type { Bench } from '../../harness/bench.js';
import { measureOrFail } from '../../harness/measure.js';
import { formatSeconds, printHeader, printRow } from '../../harness/report.js';
import { JSON_EXITS } from '../../harness/solvers.js';

const FULL = { size: 40, seconds: 2 };
const QUICK = { size: 4, seconds: 1 };

interface Answer {
  readonly status: string;
  readonly cost?: number;
  readonly stats: { readonly seconds: number };
}

/** Runs each way to optimize on the same problems, all of which minimize. */
export async function compareStrategies(bench: Bench): Promise<void> {
  const { size, seconds } = bench.settings.quick ? QUICK : FULL;
  const strategies = OPTION_TABLE.optimize.choices;
  const file = join(bench.scratch, 'objective');
  printHeader(['Problem', ...strategies]);
  for (const [title, text] of problemsOf(size)) {
    writeFileSync(file, text);
    const answers: Answer[] = [];
    for (const strategy of strategies) {
      const flags = ['--json', '--time-limit', String(seconds), '--set', `optimize=${strategy}`];
      answers.push(await answerOf([...bench.fdsat.command, file, ...flags]));
    }
    const least = Math.min(...answers.map(({ cost = Infinity }) => cost));
    if (answers.some(({ status, cost }) => status === 'optimal' && cost !== least)) {
      bench.faults.push(`the strategies disagree on the optimum of ${title}`);
    }
    if (answers.some(({ status }) => status !== 'optimal' && status !== 'unknown')) {
      bench.faults.push(`${title} was not optimized`);
    }
    printRow([title, ...answers.map(describe)]);
  }
  console.log(`\nEach cell has the least cost that was found in ${seconds} s.`);
}

function problemsOf(size: number): Map<string, string> {
  const random = new Random(1);
  return new Map([
    [`vertex cover ${5 * size}`, covering(5 * size, 10 * size, 2, random)],
    [`set cover ${2 * size}`, covering(2 * size, 4 * size, 5, random)],
    [`Max-2-SAT ${2 * size}`, maxSat(2 * size, 8 * size, 2, random)],
    [`knapsack ${size}`, knapsack(size, random)],
  ]);
}

async function answerOf(command: string[]): Promise<Answer> {
  const run = await measureOrFail(command, JSON_EXITS, { keepOutput: true });
  return JSON.parse(run.output);
}

function describe({ status, cost, stats }: Answer): string {
  const proof = status === 'optimal' ? `optimal in ${formatSeconds(stats.seconds)}` : 'unproven';
  return cost === undefined ? 'none' : `${cost}, ${proof}`;
}
