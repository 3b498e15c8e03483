import { atomOf, isNegative, negate, type Atom, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Cardinality, CountingPremise } from '../../problem/certificate.js';
import type { AtLeast } from '../../problem/constraints.js';
import type { Problem } from '../../problem/problem.js';
import type { Propagator } from './propagator.js';

/** Says why the premises do not hold or do not add up to a contradiction, if that is so. */
export function* findCountingFlaw(
  problem: Problem,
  propagator: Propagator,
  premises: readonly CountingPremise[],
): Work<string | undefined> {
  for (const [index, premise] of premises.entries()) {
    if (!isWellFormed(premise, propagator)) {
      return `premise ${index + 1} is malformed`;
    }
    if (!propagator.refutes([]) && !follows(premise, problem, propagator)) {
      return `premise ${index + 1} does not follow`;
    }
    yield;
  }
  return isContradictory(premises) ? undefined : 'the premises add up to no contradiction';
}

function isWellFormed(
  { literals, bound, multiplier }: CountingPremise,
  propagator: Propagator,
): boolean {
  const isPositive = (number: number): boolean => Number.isSafeInteger(number) && number > 0;
  return (
    isPositive(bound) &&
    isPositive(multiplier) &&
    literals.every((literal) => propagator.isLiteral(literal))
  );
}

function follows(premise: Cardinality, problem: Problem, propagator: Propagator): boolean {
  const { literals, bound, sum } = premise;
  if (sum !== undefined) {
    const atLeast: AtLeast | undefined = problem.atLeasts[sum];
    return atLeast !== undefined && followsFromSum(premise, atLeast, propagator);
  }
  const slack = literals.length - bound;
  if (slack < 0) {
    return false;
  }
  if (bound === 1) {
    return propagator.refutes(literals.map(negate));
  }
  if (slack === 1 && propagator.exclusions.shareGroup(literals.map(negate))) {
    return true;
  }
  return forcesTheRest(propagator, literals, slack);
}

/** Whichever `slack` of the literals are the first to be false, all later ones must then hold. */
function forcesTheRest(propagator: Propagator, literals: Int32Array, slack: number): boolean {
  if (slack === 0) {
    return propagator.entails(literals);
  }
  for (let first = 0; first + slack < literals.length; first++) {
    const rest = literals.subarray(first + 1);
    const isForced = (): boolean => forcesTheRest(propagator, rest, slack - 1);
    if (!propagator.supposing([negate(literals[first])], isForced)) {
      return false;
    }
  }
  return true;
}

/** With too few of the literals true, the sum falls short even if these are the heaviest. */
function followsFromSum(
  { literals, bound }: Cardinality,
  sum: AtLeast,
  propagator: Propagator,
): boolean {
  if (sum.unless !== undefined && !propagator.isFalse(sum.unless)) {
    return false;
  }
  const weights = new Map<Lit, number>(Array.from(literals, (literal) => [literal, 0]));
  let most = 0;
  sum.literals.forEach((literal, index) => {
    const weight = sum.weights?.[index] ?? 1;
    const earlier = weights.get(literal);
    if (earlier !== undefined) {
      weights.set(literal, earlier + weight);
    } else if (!propagator.isFalse(literal)) {
      most += weight;
    }
  });
  const heaviest = [...weights.values()].sort((left, right) => right - left).slice(0, bound - 1);
  return heaviest.reduce((total, weight) => total + weight, most) < sum.bound;
}

/** A complement counts as 1 less its atom. */
function isContradictory(premises: readonly CountingPremise[]): boolean {
  const coefficients = new Map<Atom, number>();
  let needed = 0;
  let magnitude = 0;
  for (const { literals, bound, multiplier } of premises) {
    needed += multiplier * bound;
    magnitude += multiplier * (bound + literals.length);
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
  return Number.isSafeInteger(magnitude) && most < needed;
}
