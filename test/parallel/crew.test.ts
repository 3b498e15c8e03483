import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { negate } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { finish } from '../../src/base/work.js';
import { toClauses } from '../../src/encode/to-cnf.js';
import { Engine } from '../../src/engine/engine.js';
import { resolveOptions } from '../../src/engine/options.js';
import { randomColoring } from '../../src/families/coloring.js';
import { pigeonhole } from '../../src/families/pigeonhole.js';
import { planOf, type ThreadOptions } from '../../src/parallel/plan.js';
import { divideAndConquer } from '../../src/parallel/threads/conquest.js';
import { CubeAgenda } from '../../src/parallel/threads/cube-agenda.js';
import { diversified } from '../../src/parallel/threads/diversify.js';
import type { Briefing, Hand } from '../../src/parallel/threads/hand.js';
import { LocalHand } from '../../src/parallel/threads/local-hand.js';
import { ThreadCrew } from '../../src/parallel/threads/thread-crew.js';
import type { Problem } from '../../src/problem/problem.js';
import { Session } from '../../src/queries/solve/session.js';
import { testsOf } from '../support/brute-force.js';
import { randomOptions, solve } from '../support/engine.js';
import { addRandomConstraint, randomLiteral } from '../support/mixed-problems.js';
import { knottyProblem } from './problems.js';

/** Hands that take turns on this thread make a run repeatable. They are fast, so that they often win. */
function crewOnThisThread(options: ThreadOptions, startUpSeconds = 0, cubeAllowance = 2) {
  const seen = { recruited: 0, hired: 0, dismissed: 0, reports: new Map<string, number>() };
  const brief = (briefing: Briefing): Hand => {
    const hand = new LocalHand(briefing);
    seen.hired++;
    return {
      statistics: hand.statistics,
      start: (task) => hand.start(task),
      poll() {
        let report;
        for (let step = 0; step < 30 && !report; step++) {
          report = hand.poll();
        }
        if (report) {
          seen.reports.set(report.status, 1 + (seen.reports.get(report.status) ?? 0));
        }
        return report;
      },
    };
  };
  const recruit = () => {
    seen.recruited++;
    return { brief, dismiss: () => void seen.dismissed++ };
  };
  return {
    seen,
    crew: new ThreadCrew(planOf(options)!, { recruit, startUpSeconds, cubeAllowance }),
  };
}

function expectRight(problem: Problem, assumptions: number[], outcome: ReturnType<typeof solve>) {
  const sequential = new Engine(problem, resolveOptions());
  expect(outcome.status).toBe(solve(sequential, assumptions).status);
  if (outcome.status === 'sat') {
    expect(testsOf(problem, outcome.assignment).every((holds) => holds())).toBe(true);
    expect(
      assumptions.filter((each) => !problem.variables.holds(each, outcome.assignment)),
    ).toEqual([]);
  } else if (outcome.status === 'unsat') {
    expect(assumptions).toEqual(expect.arrayContaining(outcome.core));
    expect(solve(sequential, outcome.core).status).toBe('unsat');
  }
}

test.each([
  [{ threads: 3, historyMap: true }, ['sat', 'unsat']],
  [{ threads: 2, cubes: true }, ['sat', 'unsat', 'split']],
  [{ threads: 3, cubes: true, bestFirst: true }, ['sat', 'split']],
])('%o answers as one thread does, while the problem grows', (options, expectedReports) => {
  const { seen, crew } = crewOnThisThread(options);
  const check = (seed: number, engineOptions) => {
    const random = new Random(seed);
    const problem = knottyProblem(seed);
    const session = new Session(problem, { ...engineOptions, warmUp: 0, bdd: 'off' });
    session.engine.crew = crew;
    for (let question = 0; question < 3; question++) {
      const assumptions = Array.from({ length: question }, () => randomLiteral(problem, random));
      expectRight(problem, assumptions, solve(session, assumptions));
      addRandomConstraint(problem, random, 'clause');
    }
  };
  fc.assert(fc.property(fc.noBias(fc.nat()), randomOptions, check), {
    seed: 1,
    numRuns: 40,
    endOnFailure: true,
  });
  expect(seen.dismissed).toBe(seen.recruited);
  expect([...seen.reports.keys()]).toEqual(expect.arrayContaining(expectedReports));
});

/** Three vertices may not all be alike, or else local search would leave the hands no model to find. */
function symmetricProblem(seed: number) {
  const shape = { vertices: 50, edges: 205, colors: 4 };
  const problem = randomColoring(shape, { random: new Random(seed) });
  for (let color = 0; color < shape.colors; color++) {
    problem.clauses.add([0, 1, 2].map((vertex) => negate(problem.variables.equals(vertex, color))));
  }
  return toClauses(problem);
}

test.each([{ threads: 3 }, { threads: 3, cubes: true }])(
  '%o keeps a model where colors are interchangeable',
  (options) => {
    const { seen, crew } = crewOnThisThread(options);
    const statusesWithHands = new Set();
    for (let seed = 0; seed < 20; seed++) {
      const problem = symmetricProblem(seed);
      const session = new Session(problem, resolveOptions({ warmUp: 0, simplifyInterval: 2 }));
      session.engine.crew = crew;
      const hiredBefore = seen.hired;
      const outcome = solve(session);
      expectRight(problem, [], outcome);
      if (seen.hired > hiredBefore) {
        statusesWithHands.add(outcome.status);
      }
    }
    expect(statusesWithHands).toEqual(new Set(['sat', 'unsat']));
    expect([...seen.reports.keys()]).toContain('sat');
    expect(seen.hired).toBeGreaterThan(20);
  },
);

function hardSession(crew: ThreadCrew, holes = 9) {
  const options = resolveOptions({ structure: false, simplifyInterval: 50 });
  const session = new Session(toClauses(pigeonhole(holes)), options);
  session.engine.crew = crew;
  return session;
}

test('best-first comes back to the cubes that it has put aside', () => {
  const { seen, crew } = crewOnThisThread({ threads: 2, cubes: true, bestFirst: true }, 0, 500);
  expect(solve(hardSession(crew, 7)).status).toBe('unsat');
  expect([...seen.reports.keys()]).toEqual(expect.arrayContaining(['open', 'unsat']));
});

test('no thread starts before the start-up time has passed', () => {
  const { seen, crew } = crewOnThisThread({ threads: 2 }, Infinity);
  expect(solve(hardSession(crew, 6)).status).toBe('unsat');
  expect(seen.recruited).toBe(0);
});

test('threads start during preprocessing, and are dismissed if that gives the answer', () => {
  const { seen, crew } = crewOnThisThread({ threads: 3 });
  const options = resolveOptions({ structure: false, simplifyInterval: 1e6 });
  const session = new Session(toClauses(pigeonhole(7)), options);
  session.engine.crew = crew;
  expect(solve(session).status).toBe('unsat');
  expect(seen).toMatchObject({ recruited: 2, hired: 0, dismissed: 2 });
});

test.each([false, true])("the hands' conflicts count against the limit; cubes: %s", (cubes) => {
  const { seen, crew } = crewOnThisThread({ threads: 2, cubes });
  const session = hardSession(crew, 11);
  const outcome = solve(session, [], new Budget({ conflictLimit: 2000 }));
  expect(outcome).toEqual({ status: 'unknown', reason: 'conflict-limit' });
  expect(session.engine.statistics.conflicts).toBeLessThan(2000);
  expect(session.statistics.conflicts).toBeGreaterThanOrEqual(2000);
  expect(seen).toMatchObject({ hired: 1, dismissed: 1 });
});

test('when one hand fails, all are dismissed and the engine can be used again', () => {
  let dismissed = 0;
  const poll = (): never => {
    throw new Error('a fault');
  };
  const recruit = () => ({
    brief: (briefing: Briefing) => Object.assign(new LocalHand(briefing), { poll }),
    dismiss: () => void dismissed++,
  });
  const session = hardSession(
    new ThreadCrew(planOf({ threads: 4 })!, { recruit, startUpSeconds: 0 }),
    6,
  );
  expect(() => solve(session)).toThrow('a fault');
  expect(dismissed).toBe(3);
  session.engine.crew = undefined;
  expect(solve(session).status).toBe('unsat');
});

test.each([false, true])('the others finish when hands run out of memory; cubes: %s', (cubes) => {
  let lost = 0;
  const poll = () => {
    lost++;
    return { status: 'lost' } as const;
  };
  const recruit = () => ({
    brief: (briefing: Briefing) => Object.assign(new LocalHand(briefing), { poll }),
    dismiss() {},
  });
  const crew = new ThreadCrew(planOf({ threads: 3, cubes })!, { recruit, startUpSeconds: 0 });
  expect(solve(hardSession(crew, 6)).status).toBe('unsat');
  expect(lost).toBeGreaterThan(0);
});

test("a lost hand's cube goes to another, and the lost one gets no more", () => {
  const handThat = (report) => {
    const cubes = [];
    return { cubes, start: ({ cube }) => cubes.push(cube), poll: () => report(cubes.at(-1)) };
  };
  const living = handThat((cube) =>
    cube.length === 0
      ? { status: 'split', cubes: [[2], [4], [6]] }
      : { status: 'unsat', core: cube },
  );
  const lost = handThat(() => ({ status: 'lost' }));
  const team = { hands: [living, lost], account() {} };
  const policy = { bestFirst: false, firstParts: 3, allowance: 1 };
  const budget = new Budget();
  expect(finish(divideAndConquer(undefined, team, [], policy, budget), budget).status).toBe(
    'unsat',
  );
  expect([living.cubes, lost.cubes]).toEqual([[[], [2], [4], [6]], [[4]]]);
});

test('best-first tries every cube once, then the most promising, and at last splits it', () => {
  const agenda = new CubeAgenda([], { bestFirst: true, firstParts: 3, allowance: 400 });
  agenda.addParts(agenda.take()!, [[2], [4], [6]]);
  const tasks = Array.from({ length: 6 }, () => {
    const open = agenda.take()!;
    agenda.putBack(open, open.cube[0] === 4 ? 9 : 1);
    return agenda.taskFor(open);
  });
  expect(tasks).toMatchObject([
    { kind: 'try', cube: [2], conflicts: 100 },
    { kind: 'try', cube: [4], conflicts: 100 },
    { kind: 'try', cube: [6], conflicts: 100 },
    { kind: 'try', cube: [4], conflicts: 110 },
    { kind: 'try', cube: [4], conflicts: 121 },
    { kind: 'conquer', cube: [4], conflicts: 69 },
  ]);
});

test('threads differ in their seeds, and keep the options that the user set', () => {
  const options = resolveOptions({ mode: 'stable' });
  const all = Array.from({ length: 20 }, (_, index) => diversified(options, index + 1));
  expect(new Set([options, ...all].map(({ seed }) => seed)).size).toBe(21);
  expect(new Set(all.map(({ mode }) => mode))).toEqual(new Set(['stable']));
});
