import type { Effort } from '../../base/effort.js';
import { IntVector } from '../../base/int-vector.js';
import { atomOf, isNegative, negative, type Atom } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { copyConstraints } from '../../problem/copy.js';
import { Problem } from '../../problem/problem.js';
import type { Var } from '../../problem/variables.js';
import { Adjacency } from '../graph/adjacency.js';

/** Fewer exclusions than this are no slower as clauses. */
const FEWEST_EXCLUSIONS = 3;
const NONE = -1;

/**
 * A copy of the problem over the same variables, in which each full run of clauses
 * `u≠x | v≠x−offset`, for two variables of one size, is the single edge `u ≠ v + offset`.
 */
export function* foldDisequalities(problem: Problem, effort: Effort): Work<Problem> {
  const folded = new Problem(problem.variables);
  copyConstraints(problem, folded, ['clauses']);
  const exclusions = takeExclusions(problem, folded);
  yield;
  const folder = new Folder(exclusions, folded);
  for (let variable = 0; variable < problem.variables.count; variable++) {
    if (!problem.variables.isBoolean(variable)) {
      effort.spend(folder.fold(variable));
    }
    if (effort.takePause()) {
      yield;
    }
  }
  return folded;
}

/** Joins the atoms that a binary clause keeps apart, and copies all other clauses. */
function takeExclusions({ clauses, variables }: Problem, folded: Problem): Adjacency {
  const literals = clauses.entries.items;
  const deniesValue = (literal: number): boolean =>
    isNegative(literal) && !variables.isBoolean(variables.variableOf(atomOf(literal)));
  const lefts = new IntVector(clauses.count);
  const rights = new IntVector(clauses.count);
  for (let clause = 0; clause < clauses.count; clause++) {
    const start = clauses.start(clause);
    const end = clauses.end(clause);
    const isPair = end === start + 2 && literals[start] !== literals[start + 1];
    if (isPair && deniesValue(literals[start]) && deniesValue(literals[start + 1])) {
      lefts.push(atomOf(literals[start]));
      rights.push(atomOf(literals[start + 1]));
    } else {
      folded.clauses.entries.pushRange(literals, start, end);
      folded.clauses.close();
    }
  }
  const vertexCount = variables.atomCount;
  return new Adjacency({ vertexCount, lefts: lefts.view(), rights: rights.view() });
}

/** Writes out the exclusions between one variable and later ones. Those within it always hold. */
class Folder {
  /** By diagonal, how many of its exclusions there are. All zero between two variables. */
  private readonly counts: Int32Array;
  /** For each exclusion of the present variable: its two atoms, and its diagonal or NONE. */
  private readonly found = new IntVector();

  constructor(
    private readonly exclusions: Adjacency,
    private readonly folded: Problem,
  ) {
    this.counts = new Int32Array(2 * exclusions.vertexCount);
  }

  /** Gives the ticks that it took. */
  fold(variable: Var): number {
    this.collect(variable);
    const { counts, folded } = this;
    const { variables } = folded;
    const { items, length } = this.found;
    for (let index = 0; index < length; index += 3) {
      const own: Atom = items[index];
      const other: Atom = items[index + 1];
      const diagonal = items[index + 2];
      const ownValue = variables.valueOf(own);
      const offset = ownValue - variables.valueOf(other);
      const fullCount = variables.size(variable) - Math.abs(offset);
      if (diagonal === NONE || counts[diagonal] < Math.max(fullCount, FEWEST_EXCLUSIONS)) {
        folded.clauses.entries.push(negative(own));
        folded.clauses.entries.push(negative(other));
        folded.clauses.close();
      } else if (ownValue === Math.max(0, offset)) {
        folded.disequalities.add(variable, variables.variableOf(other), offset);
      }
    }
    for (let index = 2; index < length; index += 3) {
      if (items[index] !== NONE) {
        counts[items[index]] = 0;
      }
    }
    return length;
  }

  /** A diagonal stands for another variable together with an offset. */
  private collect(variable: Var): void {
    const { counts, found } = this;
    const { starts, neighbors } = this.exclusions;
    const { variables } = this.folded;
    const first = variables.firstAtom(variable);
    const size = variables.size(variable);
    found.clear();
    for (let own = first; own < first + size; own++) {
      for (let slot = starts[own]; slot < starts[own + 1]; slot++) {
        const other = neighbors[slot];
        if (other < first + size) {
          continue;
        }
        const rival = variables.variableOf(other);
        let diagonal = NONE;
        if (variables.size(rival) === size) {
          diagonal = variables.firstAtom(rival) + other + size - (own - first);
          counts[diagonal]++;
        }
        found.push(own);
        found.push(other);
        found.push(diagonal);
      }
    }
  }
}
