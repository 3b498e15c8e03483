import type { Effort } from '../../base/effort.js';
import { IntVector } from '../../base/int-vector.js';
import { atomOf, negate, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Problem } from '../../problem/problem.js';
import { forEachIndex } from '../for-each-index.js';
import { Adjacency } from '../graph/adjacency.js';
import { alignValues } from './align.js';

const FEWEST_VALUES = 3;
/** A few domains among many other Booleans would only keep elimination from its work. */
const LEAST_SHARE_OF_ATOMS = 0.4;

/** A clause of Boolean literals that can stand for one variable, with a value for each. */
export interface RecoveredDomain {
  readonly clause: number;
  /** By value. */
  readonly literals: Lit[];
}

/**
 * Finds clauses without a common atom, each of which may be read as "exactly one". Either its
 * literals exclude each other, or nothing else needs them, so that all but one can be made false.
 * The problem may have only clauses and sums.
 */
export function* recoverDomains(problem: Problem, effort: Effort): Work<RecoveredDomain[]> {
  const fewestAtoms = LEAST_SHARE_OF_ATOMS * problem.variables.atomCount;
  const uses = countUses(problem);
  yield;
  const candidates = findCandidates(problem, uses);
  if (countAtoms(problem, candidates) < fewestAtoms) {
    return [];
  }
  yield;
  const exclusions = exclusionGraph(problem);
  const domains = yield* chooseDomains(problem, candidates, uses, exclusions, effort);
  const literalLists = domains.map(({ literals }) => literals);
  const atomCount = literalLists.reduce((sum, literals) => sum + literals.length, 0);
  if (effort.isSpent || atomCount < fewestAtoms) {
    return [];
  }
  yield* alignValues(literalLists, exclusions, effort);
  return domains;
}

/** Takes each candidate that is a domain, unless an earlier one has some of its atoms. */
function* chooseDomains(
  { clauses, variables }: Problem,
  candidates: readonly number[],
  uses: Int32Array,
  exclusions: Adjacency,
  effort: Effort,
): Work<RecoveredDomain[]> {
  const domains: RecoveredDomain[] = [];
  const isTaken = new Uint8Array(variables.atomCount);
  const isFree = (literal: Lit): boolean =>
    isTaken[atomOf(literal)] === 0 && variables.isBoolean(variables.variableOf(atomOf(literal)));
  /** By literal, the latest candidate that has it. */
  const homes = new Int32Array(uses.length).fill(-1);
  yield* forEachIndex(candidates.length, effort, (index) => {
    const clause = candidates[index];
    const literals = Array.from(clauses.view(clause));
    const excludesTheOthers = (literal: Lit): boolean => {
      effort.spend(1 + (exclusions.degree(literal) >> 2));
      const rivals = exclusions.around(literal);
      const inside = rivals.reduce((count, rival) => count + Number(homes[rival] === clause), 0);
      return inside === literals.length - 1;
    };
    literals.forEach((literal) => (homes[literal] = clause));
    const isDomain =
      literals.every(isFree) &&
      new Set(literals.map(atomOf)).size === literals.length &&
      (literals.every((literal) => uses[literal] === 1) || literals.every(excludesTheOthers));
    if (isDomain) {
      literals.forEach((literal) => (isTaken[atomOf(literal)] = 1));
      domains.push({ clause, literals });
    }
    effort.spend(literals.length);
  });
  return domains;
}

/** By literal, how often its being true helps a constraint. */
function countUses({ variables, clauses, atLeasts }: Problem): Int32Array {
  const uses = new Int32Array(2 * variables.atomCount);
  const { items, length } = clauses.entries;
  for (let index = 0; index < length; index++) {
    uses[items[index]]++;
  }
  for (const { literals, unless } of atLeasts) {
    literals.forEach((literal) => uses[literal]++);
    if (unless !== undefined) {
      uses[unless]++;
    }
  }
  return uses;
}

/** The clauses that pass by counts of occurrences alone, which rules out most at little cost. */
function findCandidates({ clauses }: Problem, uses: Int32Array): number[] {
  const literals = clauses.entries.items;
  const denials = new Int32Array(uses.length);
  for (let clause = 0; clause < clauses.count; clause++) {
    const start = clauses.start(clause);
    if (clauses.end(clause) === start + 2) {
      denials[negate(literals[start])]++;
      denials[negate(literals[start + 1])]++;
    }
  }
  const candidates: number[] = [];
  for (let clause = 0; clause < clauses.count; clause++) {
    const start = clauses.start(clause);
    const size = clauses.end(clause) - start;
    let areUnneeded = size >= FEWEST_VALUES;
    let mayExclude = areUnneeded;
    for (let index = start; index < start + size && (areUnneeded || mayExclude); index++) {
      areUnneeded &&= uses[literals[index]] === 1;
      mayExclude &&= denials[literals[index]] >= size - 1;
    }
    if (areUnneeded || mayExclude) {
      candidates.push(clause);
    }
  }
  return candidates;
}

function countAtoms({ clauses, variables }: Problem, chosen: readonly number[]): number {
  const isCounted = new Uint8Array(variables.atomCount);
  let count = 0;
  for (const clause of chosen) {
    for (let index = clauses.start(clause); index < clauses.end(clause); index++) {
      const atom = atomOf(clauses.entries.items[index]);
      count += 1 - isCounted[atom];
      isCounted[atom] = 1;
    }
  }
  return count;
}

/** Joins the literals that a binary clause keeps from holding together. */
function exclusionGraph({ clauses, variables }: Problem): Adjacency {
  const literals = clauses.entries.items;
  const lefts = new IntVector();
  const rights = new IntVector();
  for (let clause = 0; clause < clauses.count; clause++) {
    const start = clauses.start(clause);
    if (clauses.end(clause) === start + 2) {
      lefts.push(negate(literals[start]));
      rights.push(negate(literals[start + 1]));
    }
  }
  const vertexCount = 2 * variables.atomCount;
  return new Adjacency({ vertexCount, lefts: lefts.view(), rights: rights.view() });
}
