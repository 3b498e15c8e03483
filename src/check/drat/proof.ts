import { grownCapacity, resized } from '../../base/arrays.js';
import { IntVector } from '../../base/int-vector.js';
import { atomOf, isNegative, negate, positive, toDimacs, type Lit } from '../../base/literal.js';
import type { ProofLog } from '../../base/proof-log.js';
import { ClauseStore, endOf, LITERALS, NO_CLAUSE, PIVOT, type ClauseRef } from './clause-store.js';

/**
 * A formula and its proof as one list of steps: first the formula's clauses are added, then, after
 * `beginProof`, lemmas come and go. Atoms are renumbered as they appear, so a proof's new variables
 * cost no more for having large numbers.
 */
export class Proof implements ProofLog {
  readonly store = new ClauseStore();
  /** By step: the clause that it adds, the negative of one that it deletes, or else `NO_CLAUSE`. */
  readonly steps = new IntVector();
  /** How many of the steps are the formula's. */
  formulaLength = 0;

  /** By outside atom: its own atom plus 1, or 0 before it appears. */
  private ownAtoms = new Int32Array(0);
  private readonly outsideAtoms = new IntVector();
  /** The step in hand, without repeats. */
  private readonly literals = new IntVector();
  private isMember = new Uint8Array(0);

  get atomCount(): number {
    return this.outsideAtoms.length;
  }

  beginProof(): void {
    this.formulaLength = this.steps.length;
  }

  add(literals: Int32Array, start: number, end: number): void {
    const isTautology = this.gather(literals, start, end);
    this.record(isTautology ? NO_CLAUSE : this.store.add(this.literals));
  }

  delete(literals: Int32Array, start: number, end: number): void {
    this.gather(literals, start, end);
    this.record(0 - this.store.take(this.literals, this.isMember));
  }

  /** A clause that is not empty, in the file's numbers, with its pivot first. */
  dimacsOf(clause: ClauseRef): number[] {
    const words = this.store.words.items;
    const pivot = words[clause + PIVOT];
    const literals = words.subarray(clause + LITERALS, endOf(words, clause));
    return [pivot, ...literals.filter((literal) => literal !== pivot)].map((literal) => {
      const outside = positive(this.outsideAtoms.items[atomOf(literal)]);
      return toDimacs(isNegative(literal) ? negate(outside) : outside);
    });
  }

  /** Takes the literals in hand, and says whether two of them are complements. */
  private gather(literals: Int32Array, start: number, end: number): boolean {
    let isTautology = false;
    for (let index = start; index < end; index++) {
      const literal = this.ownLiteral(literals[index]);
      if (this.isMember[literal] === 0) {
        this.isMember[literal] = 1;
        this.literals.push(literal);
        isTautology ||= this.isMember[negate(literal)] === 1;
      }
    }
    return isTautology;
  }

  private record(step: number): void {
    this.steps.push(step);
    while (this.literals.length > 0) {
      this.isMember[this.literals.pop()] = 0;
    }
  }

  private ownLiteral(outside: Lit): Lit {
    const atom = atomOf(outside);
    if (atom >= this.ownAtoms.length || this.ownAtoms[atom] === 0) {
      this.introduce(atom);
    }
    return positive(this.ownAtoms[atom] - 1) | (outside & 1);
  }

  private introduce(atom: number): void {
    if (atom >= this.ownAtoms.length) {
      this.ownAtoms = resized(this.ownAtoms, grownCapacity(this.ownAtoms.length, atom + 1));
    }
    this.outsideAtoms.push(atom);
    this.ownAtoms[atom] = this.atomCount;
    const literalCount = 2 * this.atomCount;
    if (literalCount > this.isMember.length) {
      this.isMember = resized(this.isMember, grownCapacity(this.isMember.length, literalCount));
    }
  }
}
