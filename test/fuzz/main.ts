import { parseArgs } from 'node:util';
import { hasCadical, isLarge, runCase } from './cases.js';

const REPORT_EVERY = 10_000;

/** `npm run fuzz -- [--cases N] [--first SEED]`. Each case depends on its seed alone. */
export function main() {
  const { values } = parseArgs({
    options: {
      cases: { type: 'string', default: '100000' },
      first: { type: 'string', default: '1' },
    },
  });
  const [cases, first] = [Number(values.cases), Number(values.first)];
  if (!Number.isInteger(cases) || !Number.isInteger(first) || !hasCadical()) {
    console.error('--cases and --first take integers, and cadical must be on PATH');
    process.exit(1);
  }
  const tally = { sat: 0, unsat: 0, large: 0, faults: 0 };
  for (let done = 1; done <= cases; done++) {
    const seed = first + done - 1;
    try {
      tally[runCase(seed)]++;
    } catch (error) {
      tally.faults++;
      process.exitCode = 1;
      console.error(`npm run fuzz -- --cases 1 --first ${seed}\n${error.stack}`);
    }
    tally.large += Number(isLarge(seed));
    if (done % REPORT_EVERY === 0 || done === cases) {
      console.log(
        `${done} cases (${tally.large} against CaDiCaL):`,
        `${tally.sat} satisfiable, ${tally.unsat} unsatisfiable, ${tally.faults} faults`,
      );
    }
  }
}
