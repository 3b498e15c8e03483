import { InputError } from '../../base/errors.js';
import { IntVector } from '../../base/int-vector.js';
import { NO_LITERAL } from '../../base/literal.js';
import { scramble } from '../../base/random.js';

/** Where a clause starts in the store. Later clauses have greater references. */
export type ClauseRef = number;
export const NO_CLAUSE: ClauseRef = 0;

/** The words of a clause. Its first two literals are the watched ones. */
const NEXT_IN_BUCKET = 0;
export const PIVOT = 1;
export const STATE = 2;
export const SIZE = 3;
export const LITERALS = 4;

/** Not in the formula at the step that the checker has reached. */
export const ABSENT = 0;
/** In the formula, and so far of no use to the refutation. */
export const SPARE = 1;
/** In the formula, and used by the refutation. */
export const CORE = 2;

const MAX_WORDS = 2 ** 30;
const FIRST_BUCKET_COUNT = 64;

/** Every clause of a formula and its proof, end to end, with an index to find one by its literals. */
export class ClauseStore {
  readonly words = new IntVector();
  private buckets = new Int32Array(FIRST_BUCKET_COUNT);
  private indexed = 0;

  constructor() {
    this.words.push(NO_CLAUSE);
  }

  add({ items, length }: IntVector): ClauseRef {
    const { words } = this;
    const clause = words.length;
    if (clause + LITERALS + length > MAX_WORDS) {
      throw new InputError({
        message: `the formula and its proof are past the limit of ${4 * MAX_WORDS} bytes of clauses`,
      });
    }
    words.pushRun(0, 0, LITERALS);
    words.pushRange(items, 0, length);
    words.items[clause + PIVOT] = length > 0 ? items[0] : NO_LITERAL;
    words.items[clause + SIZE] = length;
    if (++this.indexed > this.buckets.length) {
      this.growIndex();
    }
    this.index(clause);
    return clause;
  }

  /**
   * Finds a clause with these literals, in any order, and takes it out of the index. `isMember` is
   * 1 for just those literals.
   */
  take({ items, length }: IntVector, isMember: Uint8Array): ClauseRef {
    const words = this.words.items;
    const bucket = this.bucketOf(items, 0, length);
    let previous = NO_CLAUSE;
    let clause = this.buckets[bucket];
    while (clause !== NO_CLAUSE && !this.matches(clause, length, isMember)) {
      previous = clause;
      clause = words[clause + NEXT_IN_BUCKET];
    }
    if (clause === NO_CLAUSE) {
      return NO_CLAUSE;
    }
    if (previous === NO_CLAUSE) {
      this.buckets[bucket] = words[clause + NEXT_IN_BUCKET];
    } else {
      words[previous + NEXT_IN_BUCKET] = words[clause + NEXT_IN_BUCKET];
    }
    this.indexed--;
    return clause;
  }

  private matches(clause: ClauseRef, size: number, isMember: Uint8Array): boolean {
    const words = this.words.items;
    if (words[clause + SIZE] !== size) {
      return false;
    }
    for (let index = clause + LITERALS; index < clause + LITERALS + size; index++) {
      if (isMember[words[index]] === 0) {
        return false;
      }
    }
    return true;
  }

  private index(clause: ClauseRef): void {
    const words = this.words.items;
    const bucket = this.bucketOf(words, clause + LITERALS, endOf(words, clause));
    words[clause + NEXT_IN_BUCKET] = this.buckets[bucket];
    this.buckets[bucket] = clause;
  }

  private growIndex(): void {
    const old = this.buckets;
    this.buckets = new Int32Array(4 * old.length);
    for (let clause of old) {
      while (clause !== NO_CLAUSE) {
        const next = this.words.items[clause + NEXT_IN_BUCKET];
        this.index(clause);
        clause = next;
      }
    }
  }

  /** A sum, so that the order of the literals does not matter. */
  private bucketOf(literals: Int32Array, start: number, end: number): number {
    let hash = 0;
    for (let index = start; index < end; index++) {
      hash = (hash + scramble(literals[index] + 1)) | 0;
    }
    return hash & (this.buckets.length - 1);
  }
}

/** Where the clause's literals end. */
export function endOf(words: Int32Array, clause: ClauseRef): number {
  return clause + LITERALS + words[clause + SIZE];
}
