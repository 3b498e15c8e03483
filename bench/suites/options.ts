import type { Bench, Suite } from '../harness/bench.js';
import { measure } from '../harness/measure.js';
import { generateInstances, type Family, type Instance } from '../harness/race.js';
import { formatCount, printHeader, printRow } from '../harness/report.js';
import { geometricMean, PENALTY } from '../harness/score.js';
import { EXIT } from '../harness/solvers.js';
import { CNF_FAMILIES } from './cnf.js';
import { DOMAIN_FAMILIES } from './finite-domain.js';

const SETTINGS = [
  ...['focused', 'stable'].map((mode) => `mode=${mode}`),
  ...['glucose', 'luby', 'geometric', 'width'].map((policy) => `restart=${policy}`),
  ...['activity', 'chb'].map((order) => `order=${order}`),
  ...['tieBreaking', 'gradientPhases', 'valueMasks'].map((name) => `${name}=on`),
  ...['shrink', 'domainLearning', 'walk', 'eliminate', 'vivify'].map((name) => `${name}=off`),
  'rephaseInterval=0',
  'simplifyInterval=0',
];

/** The races' instances, smaller, since each is solved so often. */
const SIZE_FACTOR = 0.8;
const CONFLICT_LIMIT = 60_000;
const TIME_LIMIT = 120;
const ANSWERS = new Map<number | null, string>([
  [EXIT.sat, 'sat'],
  [EXIT.unsat, 'unsat'],
  [EXIT.unknown, 'unknown'],
]);

interface Effort {
  readonly answer: string | undefined;
  readonly ticks: number;
}

export const optionsSuite: Suite = {
  summary: "each search option's effort against the default's",
  async run(bench) {
    const onCnf = await ratiosOn(bench, CNF_FAMILIES);
    const onDomains = await ratiosOn(bench, DOMAIN_FAMILIES);
    printHeader(['Setting', 'Plain CNF', 'Finite domains']);
    SETTINGS.forEach((setting, row) =>
      printRow([setting, describe(onCnf[row]), describe(onDomains[row])]),
    );
    console.log(
      "\nTicks ÷ the default's ticks, without structure: the geometric mean, and the range. A run",
      `that reaches ${formatCount(CONFLICT_LIMIT)} conflicts counts twice its ticks.`,
    );
  },
};

/** By setting, a ratio for each instance. */
async function ratiosOn(bench: Bench, families: Family[]): Promise<number[][]> {
  const smaller = families.map((each) => ({ ...each, size: Math.round(SIZE_FACTOR * each.size) }));
  const ratios: number[][] = SETTINGS.map(() => []);
  for (const instance of generateInstances(bench, smaller)) {
    const usual = await effortOn(bench, instance, []);
    const answers = new Set([usual.answer, instance.expected ?? 'unknown']);
    for (const [row, setting] of SETTINGS.entries()) {
      const { answer, ticks } = await effortOn(bench, instance, ['--set', setting]);
      ratios[row].push(ticks / usual.ticks);
      answers.add(answer);
    }
    if (answers.has(undefined) || (answers.has('sat') && answers.has('unsat'))) {
      bench.faults.push(`${instance.name}: a setting crashed, or two disagree`);
    }
  }
  return ratios;
}

async function effortOn(bench: Bench, { file }: Instance, flags: string[]): Promise<Effort> {
  const common = ['--no-structure', '--stats', '--conflict-limit', String(CONFLICT_LIMIT)];
  const command = [...bench.fdsat.command, file, ...common, ...flags];
  const { exitCode, output } = await measure(command, { timeLimit: TIME_LIMIT, keepOutput: true });
  const answer = ANSWERS.get(exitCode);
  const ticks = Number(/^c ticks +(\d+)/m.exec(output)?.[1]);
  return { answer, ticks: answer === 'unknown' ? PENALTY * ticks : ticks };
}

function describe(ratios: number[]): string {
  const range = [Math.min(...ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(2));
  return `${geometricMean(ratios).toFixed(2)} (${range.join(' to ')})`;
}
