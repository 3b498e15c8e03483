import { IntLists } from '../../base/int-lists.js';
import { negate, type Lit } from '../../base/literal.js';
import type { AllDifferent } from '../../problem/constraints.js';
import type { Var } from '../../problem/variables.js';
import { HallSets } from '../constraints/hall-sets.js';
import { NO_DOMAIN } from '../state/domains.js';
import { FALSE, TRUE } from '../state/trail.js';
import type { LoadContext } from './context.js';
import { loadAtMostOne } from './sums.js';

/** With fewer members, the exclusions alone find all that counting would. */
const FEWEST_FOR_HALL_SETS = 3;

/** `left ≠ right + offset`: one edge between two open domains, and otherwise a clause per value. */
export function loadDisequality(context: LoadContext, left: Var, right: Var, offset: number): void {
  const { state, variables, clauses } = context;
  const leftDomain = state.domains.domainOf(variables.equals(left, 0));
  const rightDomain = state.domains.domainOf(variables.equals(right, 0));
  const areDomains = left !== right && leftDomain !== NO_DOMAIN && rightDomain !== NO_DOMAIN;
  // A value that has been propagated already would never be sent along a new edge.
  if (
    areDomains &&
    (state.trail.propagated === 0 || (isOpen(context, left) && isOpen(context, right)))
  ) {
    state.exclusions.addEdge(leftDomain, rightDomain, offset);
    return;
  }
  const end = Math.min(variables.size(left), variables.size(right) + offset);
  for (let value = Math.max(0, offset); value < end; value++) {
    clauses.add([
      negate(variables.equals(left, value)),
      negate(variables.equals(right, value - offset)),
    ]);
  }
}

function isOpen({ state, variables }: LoadContext, variable: Var): boolean {
  return variables.literalsOf(variable).every((literal) => state.trail.values[literal] !== TRUE);
}

export function loadAllDifferent(context: LoadContext, members: AllDifferent): void {
  const { state, variables, clauses } = context;
  members.forEach((member) => clauses.freeze(variables.literalsOf(member.variable)));
  const literals = new IntLists();
  const keys: number[] = [];
  const keyNumbers = new Map<number, number>();
  const takers: Lit[][] = [];
  for (const member of members) {
    variables.literalsOf(member.variable).forEach((literal, value) => {
      if (state.trail.values[literal] === FALSE) {
        return;
      }
      const key = keyNumbers.get(member.keys[value]) ?? takers.push([]) - 1;
      keyNumbers.set(member.keys[value], key);
      takers[key].push(literal);
      literals.entries.push(literal);
      keys.push(key);
    });
    literals.close();
  }
  for (const group of takers) {
    loadAtMostOne(context, group);
    // With no key to spare, each one is taken.
    if (takers.length === members.length) {
      clauses.add(group);
    }
  }
  const distinct = new Set(members.map((member) => member.variable)).size === members.length;
  if (state.options.hallSets && distinct && members.length >= FEWEST_FOR_HALL_SETS) {
    new HallSets(state.constraints, {
      literals,
      keys: Int32Array.from(keys),
      keyCount: takers.length,
    });
  }
}
