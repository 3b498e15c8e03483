import { isNegative, negate, NO_LITERAL, type Lit } from '../../base/literal.js';
import { Problem } from '../../problem/problem.js';
import type { Assignment, Var } from '../../problem/variables.js';
import type { Reduction } from '../findings.js';
import { comparesValues } from '../graph/differences.js';

/** Narrow domains cannot share edges, which is a loss unless they are far smaller. */
const MOST_VALUES_LEFT = 0.4;

/**
 * Leaves out the values that unit clauses rule out, as the givens of a Latin square do, so that
 * propagation never walks over them. Gives nothing unless that is most of them.
 */
export function narrow(problem: Problem): Reduction | undefined {
  const { variables, xors, gates, atLeasts, tables, branchPrefix } = problem;
  if (xors.count + gates.count + atLeasts.length + tables.length + branchPrefix.length > 0) {
    return undefined;
  }
  const liveValues = liveValuesOf(problem);
  const liveCount = liveValues.reduce((sum, values) => sum + values.length, 0);
  const isPossible = liveValues.every((values) => values.length > 0);
  return isPossible && liveCount <= MOST_VALUES_LEFT * variables.atomCount
    ? new Narrowing(problem, liveValues)
    : undefined;
}

/** By variable, the values that agree with all unit clauses. */
export function liveValuesOf(problem: Problem): number[][] {
  const { variables } = problem;
  const isDenied = deniedLiterals(problem);
  return Array.from({ length: variables.count }, (_, variable) =>
    [...Array(variables.size(variable)).keys()].filter(
      (value) => isDenied[variables.equals(variable, value)] === 0,
    ),
  );
}

/** By literal `v=x`, 1 if a unit clause rules it out, directly or across one disequality. */
function deniedLiterals({ variables, clauses, disequalities: edges }: Problem): Uint8Array {
  const isDenied = new Uint8Array(2 * variables.atomCount);
  for (let clause = 0; clause < clauses.count; clause++) {
    if (clauses.end(clause) === clauses.start(clause) + 1) {
      isDenied[negate(clauses.entries.items[clauses.start(clause)])] = 1;
    }
  }
  const deny = (variable: Var, value: number): void => {
    if (value >= 0 && value < variables.size(variable)) {
      isDenied[variables.equals(variable, value)] = 1;
    }
  };
  const givens = new Map<Var, number>();
  for (let variable = 0; variable < variables.count; variable++) {
    const values = [...Array(variables.size(variable)).keys()];
    const stated = values.filter(
      (value) => isDenied[negate(variables.equals(variable, value))] === 1,
    );
    if (stated.length > 0) {
      givens.set(variable, stated[0]);
      // Two given values rule each other out, too.
      const survivor = stated.length === 1 ? stated[0] : undefined;
      values.filter((value) => value !== survivor).forEach((value) => deny(variable, value));
    }
  }
  for (let edge = 0; edge < edges.count; edge++) {
    const left = edges.left(edge);
    const right = edges.right(edge);
    if (givens.has(left)) {
      deny(right, givens.get(left)! - edges.offset(edge));
    }
    if (givens.has(right)) {
      deny(left, givens.get(right)! + edges.offset(edge));
    }
  }
  return isDenied;
}

/** The same variables, each with only its live values. */
class Narrowing implements Reduction {
  readonly problem = new Problem();
  /** By original literal. NO_LITERAL for the atom of a dropped value. */
  private readonly images: Int32Array;

  constructor(
    private readonly original: Problem,
    private readonly liveValues: readonly (readonly number[])[],
  ) {
    const { variables, allDifferents } = this.problem;
    this.images = new Int32Array(2 * original.variables.atomCount).fill(NO_LITERAL);
    liveValues.forEach((values, variable) => {
      variables.add(values.length);
      values.forEach((value, rank) => {
        const literal = original.variables.equals(variable, value);
        this.images[literal] = variables.equals(variable, rank);
        this.images[negate(literal)] = negate(this.images[literal]);
      });
    });
    for (const clause of original.clauses) {
      this.addClause(Array.from(clause));
    }
    for (const members of original.allDifferents) {
      allDifferents.push(
        members.map(({ variable, keys }) => ({
          variable,
          keys: liveValues[variable].map((value) => keys[value]),
        })),
      );
    }
    this.addUncoveredEdges();
  }

  lift(assignment: Assignment): Assignment {
    return assignment.map((rank, variable) => this.liveValues[variable][rank]);
  }

  private addClause(literals: readonly Lit[]): void {
    const isDropped = (literal: Lit): boolean => this.images[literal] === NO_LITERAL;
    if (!literals.some((literal) => isDropped(literal) && isNegative(literal))) {
      const kept = literals.filter((literal) => !isDropped(literal));
      this.problem.clauses.add(kept.map((literal) => this.images[literal]));
    }
  }

  /** An edge within an all-different group says nothing new. Any other becomes clauses. */
  private addUncoveredEdges(): void {
    const { variables, disequalities: edges, allDifferents } = this.original;
    const groupsOf: number[][] = this.liveValues.map(() => []);
    allDifferents.filter(comparesValues).forEach((members, group) => {
      members.forEach(({ variable }) => groupsOf[variable].push(group));
    });
    for (let edge = 0; edge < edges.count; edge++) {
      const left = edges.left(edge);
      const right = edges.right(edge);
      const offset = edges.offset(edge);
      const sharesGroup = groupsOf[left].some((group) => groupsOf[right].includes(group));
      if (offset === 0 && left !== right && sharesGroup) {
        continue;
      }
      for (const value of this.liveValues[left]) {
        if (value >= offset && value - offset < variables.size(right)) {
          const clash = [variables.equals(left, value), variables.equals(right, value - offset)];
          this.addClause(clash.map(negate));
        }
      }
    }
  }
}
