import { IntLists } from '../base/int-lists.js';
import { IntVector } from '../base/int-vector.js';
import { KeyedLists, listOccurrences, listOccurrencesInSlices } from '../base/keyed-lists.js';
import { atomOf, negate, type Lit } from '../base/literal.js';
import { IntSorter } from '../base/sort.js';
import { inSlices, type Work } from '../base/work.js';
import type { Problem } from '../problem/problem.js';
import { ListTable } from './list-table.js';
import { OPEN, propagateUnits, TRUE } from './root-values.js';

const CLAUSES_PER_PAUSE = 15_000;

/**
 * A problem's clauses after unit propagation: none is satisfied or repeated, and each has open,
 * distinct literals in ascending order. Together with the values, they say what the clauses said.
 */
export class ClauseView {
  readonly literalCount: number;
  /** By literal: `TRUE`, `FALSE` or `OPEN`. */
  readonly values: Int8Array;
  /** By literal: the other literals of its binary clauses, in ascending order. */
  readonly binaries: KeyedLists;
  /** The clauses of three or more literals. */
  readonly long: IntLists;
  /** Whether unit propagation falsifies a clause. The rest of the view is then of no use. */
  isRefuted = false;

  private occurrenceLists: KeyedLists | undefined;
  private readonly table: ListTable;
  private readonly sorter = new IntSorter();
  private readonly clause = new IntVector();

  private constructor(private readonly problem: Problem) {
    this.literalCount = 2 * problem.variables.atomCount;
    this.values = new Int8Array(this.literalCount);
    this.binaries = new KeyedLists(this.literalCount);
    this.table = new ListTable(2 * problem.clauses.count);
    this.long = this.table.lists;
  }

  static *of(problem: Problem): Work<ClauseView> {
    const view = new ClauseView(problem);
    yield* view.fill();
    return view;
  }

  get binaryCount(): number {
    return this.binaries.items.length / 2;
  }

  /** By literal: the long clauses that hold it, in ascending order. Built on first use. */
  get occurrences(): KeyedLists {
    return (this.occurrenceLists ??= listOccurrences(this.long, this.literalCount));
  }

  /** Builds `occurrences` with pauses, for a pass that is sure to need them. */
  *prepareOccurrences(): Work<void> {
    this.occurrenceLists ??= yield* listOccurrencesInSlices(this.long, this.literalCount);
  }

  hasBinary(first: Lit, second: Lit): boolean {
    return this.binaries.has(first, second);
  }

  /** The long clause of the first `length` literals, which must ascend; else `ABSENT`. */
  findLong(literals: Int32Array, length: number): number {
    return this.table.find(literals, length);
  }

  /** All that the view says, as one list of units, binary clauses and long clauses. */
  listClauses(): IntLists {
    const clauses = new IntLists();
    for (let literal = 0; literal < this.literalCount; literal++) {
      if (this.values[literal] === TRUE) {
        clauses.add([literal]);
      }
      for (const other of this.binaries.view(literal)) {
        if (literal < other) {
          clauses.add([literal, other]);
        }
      }
    }
    for (const clause of this.long) {
      clauses.add(clause);
    }
    return clauses;
  }

  private *fill(): Work<void> {
    const count = this.problem.clauses.count;
    const pairs = new IntVector();
    yield* propagateUnits(this.problem.clauses, this.values);
    yield* inSlices(count, CLAUSES_PER_PAUSE, (from, to) => this.takeClauses(from, to, pairs));
    const unsorted = listPartners(pairs, this.literalCount);
    yield;
    transpose(unsorted, this.binaries);
    yield;
    this.binaries.dropRepeats();
  }

  private takeClauses(first: number, end: number, pairs: IntVector): void {
    const clause = this.clause;
    const clauses = this.problem.clauses;
    const literals = clauses.entries.items;
    for (let origin = first; origin < end; origin++) {
      const start = clauses.start(origin);
      if (
        clauses.end(origin) - start === 2 &&
        this.isTidyPair(literals[start], literals[start + 1])
      ) {
        pairs.push(literals[start]);
        pairs.push(literals[start + 1]);
        continue;
      }
      if (!this.simplify(origin)) {
        continue;
      }
      if (clause.length === 0) {
        this.isRefuted = true;
      } else if (clause.length === 2) {
        pairs.push(clause.items[0]);
        pairs.push(clause.last());
      } else {
        this.table.enter(clause.items, clause.length);
      }
    }
  }

  private isTidyPair(first: Lit, second: Lit): boolean {
    const { values } = this;
    return values[first] === OPEN && values[second] === OPEN && atomOf(first) !== atomOf(second);
  }

  /** Leaves the open literals in `clause`. False if the clause always holds. */
  private simplify(origin: number): boolean {
    const { clause, values } = this;
    const clauses = this.problem.clauses;
    const literals = clauses.entries.items;
    clause.clear();
    for (let index = clauses.start(origin); index < clauses.end(origin); index++) {
      const value = values[literals[index]];
      if (value === TRUE) {
        return false;
      }
      if (value === OPEN) {
        clause.push(literals[index]);
      }
    }
    const { items, length } = clause;
    this.sorter.sort(items, length);
    let kept = Math.min(1, length);
    for (let index = 1; index < length; index++) {
      if (items[index] === negate(items[kept - 1])) {
        return false;
      }
      if (items[index] !== items[kept - 1]) {
        items[kept++] = items[index];
      }
    }
    clause.length = kept;
    return true;
  }
}

function listPartners({ items, length }: IntVector, literalCount: number): KeyedLists {
  const partners = new KeyedLists(literalCount);
  for (let index = 0; index < length; index++) {
    partners.announce(items[index]);
  }
  partners.layOut();
  for (let index = 0; index < length; index++) {
    partners.add(items[index], items[index ^ 1]);
  }
  return partners;
}

/** The relation is symmetric, so turning it around only sorts each list. */
function transpose(source: KeyedLists, target: KeyedLists): void {
  for (let index = 0; index < source.items.length; index++) {
    target.announce(source.items[index]);
  }
  target.layOut();
  for (let literal = 0; literal < source.keyCount; literal++) {
    for (let index = source.start(literal); index < source.end(literal); index++) {
      target.add(source.items[index], literal);
    }
  }
}
