import { maskOf, wordOf } from '../../base/bits.js';
import { IntVector } from '../../base/int-vector.js';
import { atomOf, isNegative, negate, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { NO_DOMAIN } from '../state/domains.js';
import { overLists } from '../state/passes.js';
import type { State } from '../state/state.js';

/** Sparser masks are slower than the clauses that they would replace. */
const FEWEST_BITS_PER_MASK = 3;

/** Turns the binary clauses `u≠a | v≠b` into value masks, if they lie close enough together. */
export class MaskPacker {
  /** The bits of one literal's masks by word, and the words that have any. */
  private readonly bits: Int32Array;
  private readonly words = new IntVector();
  private exclusionCount = 0;
  private maskCount = 0;

  constructor(private readonly state: State) {
    this.bits = new Int32Array(wordOf(state.atomCount) + 1);
  }

  /** Runs once, before the first search. Clauses that come later stay clauses. */
  *run(): Work<void> {
    const { state } = this;
    const { kernel, clauses } = state;
    yield* overLists(state, clauses.binaries, (from, to) =>
      kernel.run(this, this.countMasks, from, to),
    );
    if (this.exclusionCount > 0 && this.exclusionCount >= FEWEST_BITS_PER_MASK * this.maskCount) {
      yield* overLists(state, clauses.binaries, (from, to) =>
        kernel.run(this, this.packMasks, from, to),
      );
      state.masks.count = this.exclusionCount;
    }
  }

  private countMasks(from: Lit, to: Lit): void {
    for (let literal = from; literal < to; literal++) {
      this.exclusionCount += this.gather(literal);
      this.maskCount += this.words.length;
      while (this.words.length > 0) {
        this.bits[this.words.pop()] = 0;
      }
    }
  }

  private packMasks(from: Lit, to: Lit): void {
    for (let literal = from; literal < to; literal++) {
      if (this.gather(literal) > 0) {
        this.dropExclusions(literal);
      }
      while (this.words.length > 0) {
        const word = this.words.pop();
        this.state.masks.lists.pushPair(atomOf(literal), word, this.bits[word]);
        this.bits[word] = 0;
      }
    }
  }

  /** Fills `bits` and `words` from the literal's exclusions, and gives their number. */
  private gather(literal: Lit): number {
    const binaries = this.state.clauses.binaries;
    const end = this.deniesValue(literal) ? binaries.end(literal) : 0;
    let count = 0;
    for (let index = binaries.start(literal); index < end; index++) {
      const other = binaries.entries[index];
      if (this.deniesValue(other)) {
        const word = wordOf(atomOf(other));
        if (this.bits[word] === 0) {
          this.words.push(word);
        }
        this.bits[word] |= maskOf(atomOf(other));
        count++;
      }
    }
    return count;
  }

  private dropExclusions(literal: Lit): void {
    const binaries = this.state.clauses.binaries;
    let kept = binaries.start(literal);
    for (let index = kept; index < binaries.end(literal); index++) {
      if (!this.deniesValue(binaries.entries[index])) {
        binaries.entries[kept++] = binaries.entries[index];
      }
    }
    binaries.setEnd(literal, kept);
  }

  private deniesValue(literal: Lit): boolean {
    return isNegative(literal) && this.state.domains.domainOf(negate(literal)) !== NO_DOMAIN;
  }
}
