import { isNegative, negate, NO_LITERAL, type Lit } from '../../base/literal.js';
import { Problem } from '../../problem/problem.js';
import type { Assignment } from '../../problem/variables.js';
import type { Reduction } from '../findings.js';
import { comparesValues } from '../graph/differences.js';
import { liveValuesOf } from './live-values.js';

/** Narrow domains cannot share edges, which is a loss unless they are far smaller. */
const MOST_VALUES_LEFT = 0.4;
/** An edge turns into a clause for each value. That may add so many for each unit of `size`. */
const MOST_CLAUSES_FROM_EDGES = 4;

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
  if (!isPossible || liveCount > MOST_VALUES_LEFT * variables.atomCount) {
    return undefined;
  }
  const edges = uncoveredEdges(problem);
  const { disequalities } = problem;
  const clauseCount = edges.reduce(
    (sum, edge) => sum + liveValues[disequalities.left(edge)].length,
    0,
  );
  return clauseCount <= MOST_CLAUSES_FROM_EDGES * problem.size
    ? new Narrowing(problem, liveValues, edges)
    : undefined;
}

/** The disequalities that no all-different group states. */
function uncoveredEdges({ variables, disequalities: edges, allDifferents }: Problem): number[] {
  const groupsOf = Array.from({ length: variables.count }, (): number[] => []);
  allDifferents.filter(comparesValues).forEach((members, group) => {
    members.forEach(({ variable }) => groupsOf[variable].push(group));
  });
  return [...Array(edges.count).keys()].filter((edge) => {
    const left = edges.left(edge);
    const right = edges.right(edge);
    const sharesGroup = groupsOf[left].some((group) => groupsOf[right].includes(group));
    return edges.offset(edge) !== 0 || left === right || !sharesGroup;
  });
}

/** The same variables, each with only its live values. */
class Narrowing implements Reduction {
  readonly problem = new Problem();
  /** By original literal. NO_LITERAL for the atom of a dropped value. */
  private readonly images: Int32Array;

  constructor(
    private readonly original: Problem,
    private readonly liveValues: readonly (readonly number[])[],
    edges: readonly number[],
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
    edges.forEach((edge) => this.addAsClauses(edge));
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

  private addAsClauses(edge: number): void {
    const { variables, disequalities: edges } = this.original;
    const left = edges.left(edge);
    const right = edges.right(edge);
    const offset = edges.offset(edge);
    for (const value of this.liveValues[left]) {
      if (value >= offset && value - offset < variables.size(right)) {
        const clash = [variables.equals(left, value), variables.equals(right, value - offset)];
        this.addClause(clash.map(negate));
      }
    }
  }
}
