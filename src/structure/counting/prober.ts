import { IntVector } from '../../base/int-vector.js';
import { negate, NO_LITERAL, type Lit } from '../../base/literal.js';
import type { ClauseView } from '../clause-view.js';
import { FALSE, OPEN, SEVERAL, soleLiteral, TRUE } from '../root-values.js';
import type { Credit } from './credit.js';

/** Unit propagation on the view's clauses, under assumptions that can be taken back. */
export class Prober {
  private readonly values: Int8Array;
  private readonly trail = new IntVector();
  private inConflict = false;

  constructor(
    private readonly view: ClauseView,
    private readonly credit: Credit,
  ) {
    this.values = new Int8Array(view.literalCount);
  }

  get trailSize(): number {
    return this.trail.length;
  }

  /** False after a conflict, which lasts until the next backtrack. */
  assume(literal: Lit): boolean {
    const { trail } = this;
    const { binaries, occurrences } = this.view;
    let next = trail.length;
    this.credit.spend(1);
    this.assign(literal);
    while (next < trail.length && !this.inConflict) {
      const falsified = negate(trail.items[next++]);
      for (let at = binaries.start(falsified); at < binaries.end(falsified); at++) {
        this.assign(binaries.items[at]);
      }
      for (let at = occurrences.start(falsified); at < occurrences.end(falsified); at++) {
        this.visit(occurrences.items[at]);
      }
      this.credit.spend(1 + (binaries.size(falsified) >> 2) + occurrences.size(falsified));
    }
    return !this.inConflict;
  }

  backtrack(trailSize: number): void {
    while (this.trail.length > trailSize) {
      const literal = this.trail.pop();
      this.values[literal] = OPEN;
      this.values[negate(literal)] = OPEN;
    }
    this.inConflict = false;
  }

  areFalse(literals: readonly Lit[], first: number): boolean {
    return literals.every((literal, index) => index < first || this.values[literal] === FALSE);
  }

  /** How many of the first literals it takes to falsify the others; 0 if `most` do not. */
  countUntilFull(literals: readonly Lit[], most: number): number {
    let limit = 0;
    for (let count = 1; count <= most && limit === 0 && this.assume(literals[count - 1]); count++) {
      limit = this.areFalse(literals, count) ? count : 0;
    }
    this.backtrack(0);
    return limit;
  }

  private assign(literal: Lit): void {
    const { values } = this;
    if (values[literal] === FALSE) {
      this.inConflict = true;
    } else if (values[literal] === OPEN) {
      values[literal] = TRUE;
      values[negate(literal)] = FALSE;
      this.trail.push(literal);
    }
  }

  private visit(clause: number): void {
    const sole = soleLiteral(this.view.long, clause, this.values);
    if (sole === NO_LITERAL) {
      this.inConflict = true;
    } else if (sole !== SEVERAL) {
      this.assign(sole);
    }
  }
}
