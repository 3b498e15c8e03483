import { InternalError } from '../../base/errors.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Strategy } from '../choices.js';
import { resolve } from '../resolution.js';
import type { Steps, Task } from '../task.js';
import { findRedundant } from './minimize.js';
import type { Trail } from './trail.js';

/**
 * Derives from a falsified clause one that has a single literal at its highest level, and none at
 * level 0. It is empty if the conflict rests on level 0 alone.
 */
export function* analyze(
  conflict: readonly Lit[],
  trail: Trail,
  task: Task,
): Steps<readonly Lit[]> {
  const { variables, vocabulary, strategy, counts } = task;
  let clause = conflict;
  for (;;) {
    const pivot = nextPivot(clause, trail, strategy.learn);
    if (pivot === undefined) {
      return yield* shorten(clause, trail, task);
    }
    const { reason } = trail.falsifier(pivot);
    if (reason === undefined) {
      throw new InternalError('a conflict rests on a pure literal');
    }
    clause = resolve(variables, clause, pivot, reason.literals);
    counts.resolutions++;
    yield {
      type: 'explain',
      literal: vocabulary.literal(pivot),
      position: trail.falsifiedAt(pivot),
      reason: reason.shown,
      resolvent: vocabulary.literals(clause),
      causes: trail.causes(clause),
    };
  }
}

/** The literal that became false last, among those that the scheme does not accept. */
function nextPivot(
  clause: readonly Lit[],
  trail: Trail,
  scheme: Strategy['learn'],
): Lit | undefined {
  const levelOf = (literal: Lit): number => trail.falsifier(literal).level;
  const isImplied = (literal: Lit): boolean => {
    const { level, literal: falsifier } = trail.falsifier(literal);
    const isDecision = trail.falsifiedAt(literal) === trail.decisions[level - 1];
    return !isDecision || falsifier !== negate(literal);
  };
  const last = lastFalsified(clause, trail);
  if (last === undefined || levelOf(last) === 0) {
    return undefined;
  }
  const highest = levelOf(last);
  if (scheme === 'first-uip') {
    const isAlone = clause.every((literal) => literal === last || levelOf(literal) < highest);
    return isAlone ? undefined : last;
  }
  const lowest = scheme === 'last-uip' ? highest : 1;
  const unaccepted = clause.filter((literal) => levelOf(literal) >= lowest && isImplied(literal));
  return lastFalsified(unaccepted, trail);
}

export function lastFalsified(literals: readonly Lit[], trail: Trail): Lit | undefined {
  let last: Lit | undefined;
  for (const literal of literals) {
    if (last === undefined || trail.falsifiedAt(literal) > trail.falsifiedAt(last)) {
      last = literal;
    }
  }
  return last;
}

function* shorten(derived: readonly Lit[], trail: Trail, task: Task): Steps<readonly Lit[]> {
  const { vocabulary, strategy } = task;
  let clause = derived;
  for (const rule of ['root', strategy.minimize] as const) {
    if (rule === 'none') {
      break;
    }
    const { removed, positions } = findRedundant(clause, trail, rule);
    if (removed.size > 0) {
      clause = clause.filter((literal) => !removed.has(literal));
      yield {
        type: 'minimize',
        rule,
        removed: vocabulary.literals([...removed]),
        positions,
        resolvent: vocabulary.literals(clause),
        causes: trail.causes(clause),
      };
    }
  }
  return clause;
}
