import { resized } from '../../base/arrays.js';
import { highestItem, maskOf, wordOf } from '../../base/bits.js';
import type { Growable } from '../../base/growable.js';
import { IntVector } from '../../base/int-vector.js';
import { ListPool } from '../../base/list-pool.js';
import { negative, type Atom } from '../../base/literal.js';
import { binaryReason } from './reason.js';
import type { Trail } from './trail.js';

/** A mask is a word's number, and then its bits. */
const MASK_SIZE = 2;

/**
 * Binary constraints between finite domains: for each `u=a`, the values that it rules out, as bits.
 * Those that a mask has ruled out before are passed over a word at a time.
 */
export class ValueMasks implements Growable {
  /** By atom. Each exclusion stands under both its atoms. */
  readonly lists = new ListPool();
  /** How many exclusions there are, counting each twice. */
  count = 0;
  /** By word. Every atom with its bit set is false. */
  private ruledOut = new Int32Array(0);
  /** Triples of a word, its earlier bits, and the level at which they changed. */
  private readonly undoLog = new IntVector();

  constructor(private readonly trail: Trail) {}

  grow(atomCapacity: number): void {
    this.lists.grow(atomCapacity);
    this.ruledOut = resized(this.ruledOut, wordOf(atomCapacity) + 1);
  }

  /** Makes false what the true atom rules out. Gives false on a conflict. */
  apply(atom: Atom): boolean {
    const { lists, ruledOut, undoLog, trail } = this;
    const reason = binaryReason(negative(atom));
    const end = lists.end(atom);
    for (let mask = lists.start(atom); mask < end; mask += MASK_SIZE) {
      const word = lists.entries[mask];
      const before = ruledOut[word];
      const fresh = lists.entries[mask + 1] & ~before;
      if (fresh === 0) {
        continue;
      }
      for (let bits = fresh; bits !== 0; bits ^= maskOf(highestItem(word, bits))) {
        if (!trail.imply(negative(highestItem(word, bits)), reason)) {
          return false;
        }
      }
      ruledOut[word] = before | fresh;
      undoLog.push(word);
      undoLog.push(before);
      undoLog.push(trail.level);
    }
    return true;
  }

  backtrack(level: number): void {
    const log = this.undoLog;
    while (log.length > 0 && log.last() > level) {
      log.pop();
      const bits = log.pop();
      this.ruledOut[log.pop()] = bits;
    }
  }

  /** Replaces the vector's items by the other literals of the binary clauses with `negative(atom)`. */
  spellOut(atom: Atom, others: IntVector): void {
    const lists = this.lists;
    others.clear();
    for (let mask = lists.start(atom); mask < lists.end(atom); mask += MASK_SIZE) {
      const word = lists.entries[mask];
      for (
        let bits = lists.entries[mask + 1];
        bits !== 0;
        bits ^= maskOf(highestItem(word, bits))
      ) {
        others.push(negative(highestItem(word, bits)));
      }
    }
  }
}
