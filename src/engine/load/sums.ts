import { IntLists } from '../../base/int-lists.js';
import { atomOf, negate, type Lit } from '../../base/literal.js';
import { addWeight, heaviestFirst, type Weights } from '../../base/weights.js';
import type { AtLeast } from '../../problem/constraints.js';
import type { Var } from '../../problem/variables.js';
import { DomainSum } from '../constraints/domain-sum.js';
import { WeightedSum } from '../constraints/weighted-sum.js';
import { FALSE, TRUE, UNASSIGNED } from '../state/trail.js';
import type { LoadContext } from './context.js';

/** Up to this size, an at-most-one group is faster as binary clauses. */
const PAIRWISE_GROUP_SIZE = 4;

/** Unassigned literals on distinct atoms, each with its cost when false, and what they may cost. */
interface Allowance {
  readonly costs: Weights;
  allowance: number;
}

export function loadAtMostOne(context: LoadContext, literals: readonly Lit[]): void {
  loadAtLeast(context, { literals: Int32Array.from(literals, negate), bound: literals.length - 1 });
}

/** Picks the cheapest form that propagates the constraint fully. */
export function loadAtLeast(context: LoadContext, constraint: AtLeast): void {
  context.clauses.freeze(constraint.literals);
  context.clauses.freeze(constraint.unless === undefined ? [] : [constraint.unless]);
  const sum = toAllowance(context, constraint);
  if (sum === undefined) {
    return;
  }
  if (sum.allowance < 0) {
    context.state.refute();
    return;
  }
  const { costs, allowance } = sum;
  for (const [literal, cost] of costs) {
    if (cost > allowance) {
      context.state.addFact(literal);
      costs.delete(literal);
    }
  }
  const literals = heaviestFirst(costs);
  const weights = Float64Array.from(literals, (literal) => costs.get(literal)!);
  const lightest = weights[weights.length - 1];
  const shortfall = weights.reduce((excess, weight) => excess + weight, -allowance);
  if (shortfall <= 0) {
    return;
  }
  if (shortfall <= lightest) {
    context.clauses.add(literals);
  } else if (lightest + weights[weights.length - 2] > allowance) {
    addExclusionGroup(context, literals.map(negate));
  } else if (repeatsVariable(context, literals) && Number.isSafeInteger(shortfall + allowance)) {
    addDomainSum(context, sum);
  } else {
    new WeightedSum(context.state.constraints, Int32Array.from(literals), weights, allowance);
  }
}

/** Nothing, if the constraint always holds. */
function toAllowance({ state }: LoadContext, constraint: AtLeast): Allowance | undefined {
  const { literals, weights, unless } = constraint;
  const values = state.trail.values;
  const costs: Weights = new Map();
  let bound = constraint.bound;
  literals.forEach((literal, index) => {
    const weight = weights ? weights[index] : 1;
    // The sum matters only while the guard is false.
    if (values[literal] === TRUE || negate(literal) === unless) {
      bound -= weight;
    } else if (values[literal] === UNASSIGNED && literal !== unless) {
      const certain = Math.min(weight, costs.get(negate(literal)) ?? 0);
      bound -= certain;
      addWeight(costs, negate(literal), -certain);
      addWeight(costs, literal, weight - certain);
    }
  });
  if (bound <= 0 || (unless !== undefined && values[unless] === TRUE)) {
    return undefined;
  }
  let total = 0;
  for (const [literal, cost] of costs) {
    if (cost > bound) {
      costs.set(literal, bound);
    }
    total += Math.min(cost, bound);
  }
  if (unless === undefined || values[unless] === FALSE) {
    return { costs, allowance: total - bound };
  }
  // The guard joins the sum with a weight that meets the bound alone.
  costs.set(unless, bound);
  return { costs, allowance: total };
}

function addExclusionGroup({ state, clauses }: LoadContext, literals: Lit[]): void {
  if (literals.length > PAIRWISE_GROUP_SIZE) {
    state.exclusions.addGroup(literals);
    return;
  }
  literals.forEach((literal, index) => {
    for (const earlier of literals.slice(0, index)) {
      clauses.add([negate(earlier), negate(literal)]);
    }
  });
}

function variablesOf({ variables }: LoadContext, literals: Iterable<Lit>): Set<Var> {
  return new Set(Array.from(literals, (literal) => variables.variableOf(atomOf(literal))));
}

function repeatsVariable(context: LoadContext, literals: Lit[]): boolean {
  const { variables } = context;
  const values = literals.filter(
    (each) => !variables.isBoolean(variables.variableOf(atomOf(each))),
  );
  return variablesOf(context, values).size < values.length;
}

function addDomainSum(context: LoadContext, { costs, allowance }: Allowance): void {
  const sorted = new IntLists();
  const prices: number[] = [];
  let left = allowance;
  for (const variable of variablesOf(context, costs.keys())) {
    const values = context.variables.literalsOf(variable);
    // Taking a value falsifies every other `v=x`, and the value's own `v≠x`.
    const allFalse = values.reduce((total, literal) => total + (costs.get(literal) ?? 0), 0);
    const costOf = context.variables.isBoolean(variable)
      ? (literal: Lit): number => costs.get(negate(literal)) ?? 0
      : (literal: Lit): number =>
          allFalse - (costs.get(literal) ?? 0) + (costs.get(negate(literal)) ?? 0);
    values.sort((first, second) => costOf(first) - costOf(second));
    const least = costOf(values[0]);
    left -= least;
    sorted.add(values);
    values.forEach((literal) => prices.push(costOf(literal) - least));
  }
  new DomainSum(context.state.constraints, sorted, Float64Array.from(prices), left);
}
