import type { Budget } from '../../base/budget.js';
import type { Lit } from '../../base/literal.js';
import { abandon, type Work } from '../../base/work.js';
import type { Engine, Outcome } from '../../engine/engine.js';
import type { Team } from './team.js';

/** The engine and each hand search the whole space, and the first answer counts. */
export function* race(
  engine: Engine,
  team: Team,
  assumptions: readonly Lit[],
  budget: Budget,
): Work<Outcome> {
  team.hands.forEach((hand) => hand.start({ kind: 'solve', assumptions }));
  const search = engine.solve(assumptions, budget);
  let answer: Outcome | undefined;
  try {
    while (answer === undefined) {
      const step = search.next();
      if (step.done) {
        return step.value;
      }
      yield;
      answer = firstAnswer(team);
      team.account(budget);
    }
  } finally {
    abandon(search, budget);
  }
  return answer.status === 'sat'
    ? { status: 'sat', assignment: engine.extend(answer.assignment) }
    : answer;
}

function firstAnswer({ hands }: Team): Outcome | undefined {
  for (const hand of hands) {
    const report = hand.poll();
    if (report?.status === 'sat' || report?.status === 'unsat') {
      return report;
    }
  }
  return undefined;
}
