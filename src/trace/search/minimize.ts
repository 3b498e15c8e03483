import { negate, type Lit } from '../../base/literal.js';
import { canHoldTogether } from '../resolution.js';
import type { Trail } from './trail.js';

interface Redundancy {
  readonly removed: ReadonlySet<Lit>;
  /** The entries whose reasons show it. */
  readonly positions: number[];
}

/** The literals that a falsified clause can do without. Its highest level keeps its literal. */
export function findRedundant(
  clause: readonly Lit[],
  trail: Trail,
  rule: 'root' | 'local' | 'recursive',
): Redundancy {
  const levelOf = (literal: Lit): number => trail.falsifier(literal).level;
  if (rule === 'root') {
    return { removed: new Set(clause.filter((literal) => levelOf(literal) === 0)), positions: [] };
  }

  // The literals that are false whenever the whole clause is.
  const covered = new Set(clause);
  const follows = (literal: Lit): boolean =>
    premisesOf(literal, trail)?.every((premise) => covered.has(premise)) ?? false;
  if (rule === 'recursive') {
    for (const { consequences } of trail.entries) {
      const falsified = consequences.map(negate);
      falsified.filter(follows).forEach((literal) => covered.add(literal));
    }
  }
  const highest = clause.reduce((level, literal) => Math.max(level, levelOf(literal)), 0);
  const removed = new Set(
    clause.filter((literal) => levelOf(literal) < highest && follows(literal)),
  );

  // A set's iterator also visits what is added on the way.
  const resolved = new Set(removed);
  for (const literal of resolved) {
    const outside = premisesOf(literal, trail)!.filter((premise) => !clause.includes(premise));
    outside.forEach((premise) => resolved.add(premise));
  }
  return { removed, positions: trail.causes([...resolved]) };
}

/** What resolving the false literal away would bring in above level 0, if it can be done. */
function premisesOf(literal: Lit, trail: Trail): Lit[] | undefined {
  const premises = trail
    .falsifier(literal)
    .reason?.literals.filter((other) => canHoldTogether(trail.variables, other, literal))
    .filter((other) => trail.falsifier(other).level > 0);
  // The complement of a decision is its own premise.
  return premises?.includes(literal) ? undefined : premises;
}
