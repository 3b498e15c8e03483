import { IntVector } from '../../base/int-vector.js';
import { atomOf, negate, positive, type Lit } from '../../base/literal.js';

/** Classes of equivalent literals. The constants are the literals of one more atom, and lead theirs. */
export class Classes {
  readonly true: Lit;
  readonly false: Lit;
  /** By literal. */
  readonly leaders: Int32Array;
  /** The atoms whose leader has changed, for the caller to take. */
  readonly moved = new IntVector();
  /** Whether a literal has been merged with its complement. */
  isContradictory = false;
  /** By atom: the next on the ring of its class. */
  private readonly successors: Int32Array;
  private readonly sizes: Int32Array;

  constructor(atomCount: number) {
    this.true = positive(atomCount);
    this.false = negate(this.true);
    this.leaders = countUpTo(2 * (atomCount + 1));
    this.successors = countUpTo(atomCount + 1);
    this.sizes = new Int32Array(atomCount + 1).fill(1);
    this.sizes[atomCount] += atomCount;
  }

  isConstant(leader: Lit): boolean {
    return leader >= this.true;
  }

  merge(first: Lit, second: Lit): void {
    const one = this.leaders[first];
    const other = this.leaders[second];
    if (atomOf(one) === atomOf(other)) {
      this.isContradictory ||= one !== other;
    } else if (this.sizes[atomOf(one)] < this.sizes[atomOf(other)]) {
      this.absorb(other, one);
    } else {
      this.absorb(one, other);
    }
  }

  private absorb(winner: Lit, loser: Lit): void {
    const { leaders, successors } = this;
    let atom = atomOf(loser);
    do {
      const member = leaders[positive(atom)] === loser ? positive(atom) : negate(positive(atom));
      leaders[member] = winner;
      leaders[negate(member)] = negate(winner);
      this.moved.push(atom);
      atom = successors[atom];
    } while (atom !== atomOf(loser));
    const afterLoser = successors[atom];
    successors[atom] = successors[atomOf(winner)];
    successors[atomOf(winner)] = afterLoser;
    this.sizes[atomOf(winner)] += this.sizes[atom];
  }
}

function countUpTo(count: number): Int32Array {
  const numbers = new IntVector(count);
  numbers.pushRun(0, 1, count);
  return numbers.items;
}
