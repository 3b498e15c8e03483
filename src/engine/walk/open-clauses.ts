import { IntLists } from '../../base/int-lists.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Domain } from '../state/domains.js';
import { EDGE_SIZE } from '../state/exclusions.js';
import { RootClause } from '../state/root-clause.js';
import type { State } from '../state/state.js';
import { UNASSIGNED } from '../state/trail.js';

/** About how many literals `openClauses` would give. */
export function openClausesSize({ clauses, exclusions, domains }: State): number {
  let size = clauses.arena.end + clauses.binaries.used;
  for (let group = 0; group < exclusions.groups.count; group++) {
    size += (exclusions.groups.end(group) - exclusions.groups.start(group)) ** 2;
  }
  for (let domain = 0; domain < domains.count; domain++) {
    size +=
      exclusions.edges.size(domain) * (domains.values.end(domain) - domains.values.start(domain));
  }
  return size;
}

/**
 * The problem's own clauses that the root leaves open, with groups and edges spelled out. The root
 * must be propagated. Domains need no clauses, since a walk moves from one value to another.
 */
export function openClauses(state: State): IntLists {
  const { arena, binaries } = state.clauses;
  const open = new IntLists();
  const clause = new RootClause(state);
  for (let ref = arena.first(); ref < arena.end; ref = arena.next(ref)) {
    const isOwn = !arena.isLearned(ref) && !arena.isGarbage(ref);
    if (
      isOwn &&
      clause.set(arena.memory, ref, ref + arena.size(ref)) &&
      !isDomainClause(state, clause)
    ) {
      open.entries.pushRange(clause.literals.items, 0, clause.literals.length);
      open.close();
    }
  }
  const values = state.trail.values;
  function addPair(first: Lit, second: Lit): void {
    if (first < second && values[first] === UNASSIGNED && values[second] === UNASSIGNED) {
      open.entries.push(first);
      open.entries.push(second);
      open.close();
    }
  }
  for (let literal = 0; literal < 2 * state.atomCount; literal++) {
    for (let index = binaries.start(literal); index < binaries.end(literal); index++) {
      addPair(literal, binaries.entries[index]);
    }
  }
  for (const group of state.exclusions.groups) {
    group.forEach((first) => group.forEach((second) => addPair(negate(first), negate(second))));
  }
  for (let domain = 0; domain < state.domains.count; domain++) {
    spellOutEdges(state, domain, addPair);
  }
  return open;
}

/** Whether the clause says only that a variable has one of its open values. */
function isDomainClause({ domains, trail }: State, { literals }: RootClause): boolean {
  const domain = domains.domainOf(literals.items[0]);
  if (domain < 0 || literals.view().some((literal) => domains.domainOf(literal) !== domain)) {
    return false;
  }
  const open = domains.values.view(domain).filter((value) => trail.values[value] === UNASSIGNED);
  return open.length === literals.length;
}

function spellOutEdges(
  { domains, exclusions: { edges } }: State,
  domain: Domain,
  addPair: (first: Lit, second: Lit) => void,
): void {
  const own = domains.values.view(domain);
  for (let edge = edges.start(domain); edge < edges.end(domain); edge += EDGE_SIZE) {
    const others = domains.values.view(edges.entries[edge]);
    const offset = edges.entries[edge + 1];
    const end = Math.min(own.length, others.length - offset);
    for (let value = Math.max(0, -offset); value < end; value++) {
      addPair(negate(own[value]), negate(others[value + offset]));
    }
  }
}
