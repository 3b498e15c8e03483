import type { Budget } from '../../base/budget.js';
import { InternalError } from '../../base/errors.js';
import type { Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Engine, Outcome } from '../../engine/engine.js';
import { liesWithin } from '../cube.js';
import { CubeAgenda, type CubePolicy, type OpenCube } from './cube-agenda.js';
import type { Hand, Report } from './hand.js';
import type { Team } from './team.js';

const NAP_MILLISECONDS = 1;

/**
 * Cube and conquer: the hands divide the space among them. The first is on this thread, and so is
 * never lost. The engine itself rests, since a cube could bring back atoms that `extend` needs to
 * stay removed.
 */
export function* divideAndConquer(
  engine: Engine,
  team: Team,
  assumptions: readonly Lit[],
  policy: CubePolicy,
  budget: Budget,
): Work<Outcome> {
  const agenda = new CubeAgenda(assumptions, policy);
  const given = new Map<Hand, OpenCube>();
  const lost = new Set<Hand>();
  const neverNotified = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

  /** Gives the answer, if the report settles the whole question. */
  function file(hand: Hand, open: OpenCube, report: Report): Outcome | undefined {
    switch (report.status) {
      case 'sat':
        return { status: 'sat', assignment: engine.extend(report.assignment) };
      case 'unsat':
        agenda.dropRefuted(report.core);
        return liesWithin(assumptions, report.core) ? report : undefined;
      case 'split':
        agenda.addParts(open, report.cubes);
        return undefined;
      case 'open':
        agenda.putBack(open, report.promise);
        return undefined;
      case 'lost':
        lost.add(hand);
        agenda.giveBack(open);
        return undefined;
      case 'unknown':
        throw new InternalError('a cube was given up');
    }
  }

  while (!budget.stopped) {
    for (const hand of team.hands) {
      const open = given.has(hand) || lost.has(hand) ? undefined : agenda.take();
      if (open !== undefined) {
        given.set(hand, open);
        hand.start(agenda.taskFor(open));
      }
    }
    if (given.size === 0) {
      return { status: 'unsat', core: [...assumptions] };
    }
    if (!given.has(team.hands[0])) {
      Atomics.wait(neverNotified, 0, 0, NAP_MILLISECONDS);
    }
    let answer: Outcome | undefined;
    for (const [hand, open] of given) {
      const report = hand.poll();
      if (report !== undefined) {
        given.delete(hand);
        answer ??= file(hand, open, report);
      }
    }
    team.account(budget);
    if (answer !== undefined) {
      return answer;
    }
    yield;
  }
  return { status: 'unknown', reason: budget.stopReason! };
}
