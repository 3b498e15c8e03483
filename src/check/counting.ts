import { atomOf, isNegative, negate, type Atom } from '../base/literal.js';
import type { Cardinality, CountingPremise } from '../problem/certificate.js';
import type { Propagator } from './propagator.js';

export function findCountingFlaw(
  propagator: Propagator,
  premises: readonly CountingPremise[],
): string | undefined {
  const unfounded = premises.findIndex((premise) => !follows(propagator, premise));
  if (unfounded >= 0) {
    return `premise ${unfounded + 1} does not follow`;
  }
  return isContradictory(premises) ? undefined : 'the premises add up to no contradiction';
}

function follows(propagator: Propagator, { literals, bound }: Cardinality): boolean {
  if (bound === 1) {
    return propagator.refutes(literals.map(negate));
  }
  return (
    literals.every((literal, index) =>
      propagator.refutes([negate(literal)], () =>
        literals.every((other, at) => at === index || propagator.isFalse(negate(other))),
      ),
    ) && bound < literals.length
  );
}

function isContradictory(premises: readonly CountingPremise[]): boolean {
  const coefficients = new Map<Atom, number>();
  let needed = 0;
  for (const { literals, bound, multiplier } of premises) {
    needed += multiplier * bound;
    for (const literal of literals) {
      const change = isNegative(literal) ? -multiplier : multiplier;
      coefficients.set(atomOf(literal), (coefficients.get(atomOf(literal)) ?? 0) + change);
      needed += Math.min(0, change);
    }
  }
  let most = 0;
  for (const coefficient of coefficients.values()) {
    most += Math.max(0, coefficient);
  }
  return premises.every(({ multiplier }) => multiplier > 0) && most < needed;
}
