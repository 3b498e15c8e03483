import { Budget, now } from '../../src/base/budget.js';
import { Random } from '../../src/base/random.js';
import { finish } from '../../src/base/work.js';
import { resolveOptions } from '../../src/engine/options.js';
import { ordering } from '../../src/families/ordering.js';
import { domainPebbling } from '../../src/families/pebbling.js';
import { pigeonhole } from '../../src/families/pigeonhole.js';
import type { Problem } from '../../src/problem/problem.js';
import { Specification } from '../../src/problem/specification.js';
import { Session } from '../../src/queries/solve/session.js';
import { Tracer } from '../../src/queries/trace/tracer.js';
import { CHOICES, withDefaults, type Strategy } from '../../src/trace/choices.js';
import type { TraceResult } from '../../src/trace/events.js';
import { randomSat } from '../generators/families.js';
import type { Bench, Suite } from '../harness/bench.js';
import { printHeader, printRow } from '../harness/report.js';

interface Sizes {
  readonly holes: number;
  readonly pebbles: number;
  readonly elements: number;
  readonly variables: number;
}

const FOR_COUNTS: Sizes = { holes: 6, pebbles: 3, elements: 7, variables: 50 };
const FOR_SPEED: Sizes = { holes: 8, pebbles: 5, elements: 12, variables: 130 };
const QUICK: Sizes = { holes: 3, pebbles: 2, elements: 3, variables: 10 };

const CLAUSES_PER_VARIABLE = 5;
/** The counts do not depend on the machine, unless a run meets this limit. */
const SECONDS_FOR_A_COUNT = 2;
const SECONDS_FOR_A_SPEED = 1.5;

const STRATEGIES: Partial<Strategy>[] = [
  {},
  { mode: 'learn' },
  { mode: 'dpll' },
  { mode: 'resolution' },
  { learn: 'last-uip' },
  { learn: 'decisions' },
  { minimize: 'recursive' },
  { propagate: 'shortest' },
  ...CHOICES.branch.slice(1).map((branch) => ({ branch })),
];

interface Measured {
  readonly status: string;
  readonly stats: { readonly conflicts: number; readonly seconds: number };
}

export const traceSuite: Suite = {
  summary:
    "the step-by-step solver's modes and rules, and its bookkeeping against watched literals",
  async run(bench) {
    const { quick } = bench.settings;
    compareStrategies(bench, problemsOf(quick ? QUICK : FOR_COUNTS));
    console.log();
    comparePropagation(problemsOf(quick ? QUICK : FOR_SPEED));
  },
};

function problemsOf({ holes, pebbles, elements, variables }: Sizes): Map<string, Problem> {
  return new Map([
    [`pigeonhole ${holes}`, pigeonhole(holes)],
    [`pebbling-fd 7 ${pebbles}`, domainPebbling(7, pebbles)],
    [`ordering ${elements}`, ordering(elements)],
    [`random 3-SAT ${variables}`, randomSat(3, CLAUSES_PER_VARIABLE)(variables, new Random(1))],
  ]);
}

function compareStrategies({ faults }: Bench, problems: Map<string, Problem>): void {
  printHeader(['Backtracks', ...problems.keys()]);
  const answers = new Map([...problems].map(([name, each]) => [name, runEngine(each).status]));
  for (const strategy of STRATEGIES) {
    const [flag = 'the defaults'] = Object.entries(strategy).map((pair) => `--${pair.join(' ')}`);
    const cells = [...problems].map(([name, problem]) => {
      const { status, stats } = runTrace(problem, strategy, SECONDS_FOR_A_COUNT);
      if (status === 'unknown') {
        return `over ${SECONDS_FOR_A_COUNT} s`;
      }
      if (status !== answers.get(name)) {
        faults.push(`trace with ${flag} on ${name}: ${status}, unlike the engine`);
      }
      return strategy.mode === 'resolution'
        ? `${stats.resolutions} resolvents`
        : `${stats.backtracks}`;
    });
    printRow([flag, ...cells]);
  }
}

function comparePropagation(problems: Map<string, Problem>): void {
  printHeader(['Problem', 'Bookkeeping', 'Watched literals']);
  for (const [name, problem] of problems) {
    const runs = [
      runTrace(problem, {}, SECONDS_FOR_A_SPEED),
      runEngine(problem, SECONDS_FOR_A_SPEED),
    ];
    printRow([name, ...runs.map(describeSpeed)]);
  }
}

function describeSpeed({ status, stats: { conflicts, seconds } }: Measured): string {
  const time = `${Math.round(1000 * seconds)} ms${status === 'unknown' ? ', stopped' : ''}`;
  return `${conflicts} conflicts in ${time}`;
}

function runTrace(problem: Problem, strategy: Partial<Strategy>, timeLimit: number): TraceResult {
  const budget = new Budget({ timeLimit });
  const request = { specification: new Specification(problem), strategy: withDefaults(strategy) };
  const tracer = new Tracer(request, budget);
  finish(tracer.prepare(), budget);
  const steps = tracer.steps();
  let step = steps.next();
  while (!step.done) {
    step = steps.next();
  }
  return step.value;
}

/** By search alone, since structure would settle some of these without a conflict. */
function runEngine(problem: Problem, timeLimit?: number): Measured {
  const start = now();
  const budget = new Budget({ timeLimit });
  const session = new Session(problem, resolveOptions({ structure: false }));
  const { status } = finish(session.solve([], budget), budget);
  return { status, stats: { conflicts: session.statistics.conflicts, seconds: now() - start } };
}
