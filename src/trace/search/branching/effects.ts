// The finite-domain rules of Nagle, Lal and Jain, which weigh what each `v=x` would do.
import { negate, type Lit } from '../../../base/literal.js';
import type { Trail } from '../trail.js';
import type { Brancher } from './brancher.js';
import { best } from './scores.js';

/** What a decision would do to the clauses that are unsatisfied now. */
interface Effect {
  /** Clauses that it satisfies. */
  readonly satisfied: number;
  /** Literals that it falsifies. */
  readonly falsified: number;
  /** Clauses that it makes unit. */
  readonly units: number;
}

export function byEffect(scoreOf: (effect: Effect) => number, trail: Trail): Brancher {
  const choose = (): Lit => {
    const scores = new Map<Lit, number>();
    for (let variable = 0; variable < trail.variables.count; variable++) {
      for (const literal of trail.openValues(variable)) {
        const effect = effectOf(literal, trail);
        if (effect.satisfied + effect.falsified > 0) {
          scores.set(literal, scoreOf(effect));
        }
      }
    }
    return best(scores.keys(), (literal) => [scores.get(literal)!]);
  };
  return { choose };
}

function effectOf(literal: Lit, trail: Trail): Effect {
  const { books } = trail;
  const unsatisfiedWith = (each: Lit): number[] =>
    [...books.clausesWith(each)].filter((clause) => !books.isSatisfied(clause));
  const consequences = trail.consequencesOf(literal);
  const satisfied = new Set(consequences.flatMap(unsatisfiedWith));
  // A clause stands here once for each literal that it loses.
  const losers = consequences.map(negate).flatMap(unsatisfiedWith);
  const left = new Map<number, number>();
  losers.forEach((clause) => left.set(clause, (left.get(clause) ?? books.openCount(clause)) - 1));
  const units = [...left].filter(([clause, count]) => count === 1 && !satisfied.has(clause));
  return { satisfied: satisfied.size, falsified: losers.length, units: units.length };
}
