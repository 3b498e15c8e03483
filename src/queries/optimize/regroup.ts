// Rewrites of a loss that cores would otherwise have to discover one pair at a time. Each gives the
// part of the loss that it shows to be unavoidable, and takes that out of the weights.
import { atomOf, isNegative, negate, type Lit } from '../../base/literal.js';
import { appendTo } from '../../base/maps.js';
import { takeLeastWeight, type Weights } from '../../base/weights.js';
import type { Work } from '../../base/work.js';
import type { Problem } from '../../problem/problem.js';
import type { Var } from '../../problem/variables.js';

const STEPS_PER_PAUSE = 50_000;
const MOST_PAIRS = 2_000_000;
/** The search for groups ends after this many steps for each pair. */
const STEPS_PER_PAIR = 50;

export function* regroup(problem: Problem, weights: Weights): Work<number> {
  const byDomains = chargeDomainsInSteps(problem, weights);
  return byDomains + (yield* chargeExclusiveGroups(problem, weights));
}

/** A variable's values pay by steps: one helper for each "costs this much or more". */
function chargeDomainsInSteps(problem: Problem, weights: Weights): number {
  const { variables } = problem;
  const literalsOf = new Map<Var, Lit[]>();
  for (const literal of weights.keys()) {
    const variable = variables.variableOf(atomOf(literal));
    if (!variables.isBoolean(variable)) {
      appendTo(literalsOf, variable, literal);
    }
  }
  let unavoidable = 0;
  for (const [variable, literals] of literalsOf) {
    if (literals.length > 1) {
      unavoidable += addSteps(problem, weights, takeValues(problem, weights, variable, literals));
    }
  }
  return unavoidable;
}

/** Takes the variable's literals out of the weights, and gives its `v=x` by what each costs. */
function takeValues(
  { variables }: Problem,
  weights: Weights,
  variable: Var,
  literals: readonly Lit[],
): Map<number, Lit[]> {
  const weightOf = (literal: Lit): number => weights.get(literal) ?? 0;
  const allNegative = literals.filter(isNegative).reduce((sum, other) => sum + weightOf(other), 0);
  const byCost = new Map<number, Lit[]>();
  for (let value = 0; value < variables.size(variable); value++) {
    const literal = variables.equals(variable, value);
    appendTo(byCost, allNegative - weightOf(negate(literal)) + weightOf(literal), literal);
  }
  literals.forEach((literal) => weights.delete(literal));
  return byCost;
}

function addSteps(problem: Problem, weights: Weights, byCost: Map<number, Lit[]>): number {
  const costs = [...byCost.keys()].sort((first, second) => first - second);
  let below: Lit | undefined;
  for (let index = 1; index < costs.length; index++) {
    const step = problem.variables.addHelper();
    weights.set(step, costs[index] - costs[index - 1]);
    for (const value of byCost.get(costs[index])!) {
      problem.clauses.add([negate(value), step]);
    }
    if (below !== undefined) {
      problem.clauses.add([negate(step), below]);
    }
    below = step;
  }
  return costs[0];
}

/** Where binary clauses let only one of a group escape, the rest pay, and a helper pays for it. */
function* chargeExclusiveGroups(problem: Problem, weights: Weights): Work<number> {
  const partners = yield* findPartners(problem, weights);
  const degree = (literal: Lit): number => partners.get(literal)!.size;
  const byDegree = (first: Lit, second: Lit): number => degree(first) - degree(second);
  const seeds = [...partners.keys()].sort(byDegree);
  const mostSteps = STEPS_PER_PAIR * seeds.reduce((sum, seed) => sum + degree(seed), 0);
  let unavoidable = 0;
  let steps = 0;
  let nextPause = STEPS_PER_PAUSE;
  for (const seed of seeds) {
    while (weights.has(seed) && steps < mostSteps) {
      const group = [seed];
      const candidates = [...partners.get(seed)!].filter((other) => weights.has(other));
      for (const candidate of candidates.sort(byDegree)) {
        if (group.every((member) => partners.get(candidate)!.has(member))) {
          group.push(candidate);
        }
      }
      steps += degree(seed) + group.length ** 2;
      if (steps > nextPause) {
        nextPause = steps + STEPS_PER_PAUSE;
        yield;
      }
      if (group.length === 1) {
        break;
      }
      const weight = takeLeastWeight(weights, group);
      const allPay = problem.variables.addHelper();
      problem.clauses.add([...group.map(negate), allPay]);
      weights.set(allPay, weight);
      unavoidable += weight * (group.length - 1);
    }
  }
  return unavoidable;
}

/** For each weighted literal, those with which it shares a binary clause. */
function* findPartners({ clauses }: Problem, weights: Weights): Work<Map<Lit, Set<Lit>>> {
  const partners = new Map<Lit, Set<Lit>>();
  const link = (literal: Lit, other: Lit): void => {
    partners.set(literal, (partners.get(literal) ?? new Set<Lit>()).add(other));
  };
  let pairs = 0;
  for (let clause = 0; clause < clauses.count && pairs < MOST_PAIRS; clause++) {
    const start = clauses.start(clause);
    if (clauses.end(clause) - start === 2) {
      const first = clauses.entries.items[start];
      const second = clauses.entries.items[start + 1];
      if (first !== second && weights.has(first) && weights.has(second)) {
        link(first, second);
        link(second, first);
        pairs++;
      }
    }
    if (clause % STEPS_PER_PAUSE === 0) {
      yield;
    }
  }
  return partners;
}
