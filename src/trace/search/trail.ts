import { atomOf, isNegative, negate, type Lit } from '../../base/literal.js';
import type { Assignment, Var, Variables } from '../../problem/variables.js';
import type { Clause } from '../task.js';
import type { Books } from './books.js';

interface Entry {
  readonly literal: Lit;
  readonly level: number;
  /** A decision's reason says that its literal holds or not. Pure and flipped literals have none. */
  readonly reason: Clause | undefined;
  /** What the entry made true: its literal and, with `v=x`, `v≠a` for each other open value. */
  readonly consequences: readonly Lit[];
}

const OPEN = -1;

/** The literals that hold, in the order in which they came to. It keeps the books up to date. */
export class Trail {
  readonly entries: Entry[] = [];
  /** The position of each level's decision, from level 1. */
  readonly decisions: number[] = [];
  /** By literal, the position of the entry that made it true. */
  private readonly positions: Int32Array;
  /** By position; all 0 outside `causes`. */
  private readonly isListed: Uint8Array;

  constructor(
    readonly variables: Variables,
    readonly books: Books,
  ) {
    this.positions = new Int32Array(2 * variables.atomCount).fill(OPEN);
    this.isListed = new Uint8Array(variables.atomCount);
  }

  get level(): number {
    return this.decisions.length;
  }

  isTrue(literal: Lit): boolean {
    return this.positions[literal] !== OPEN;
  }

  isFalse(literal: Lit): boolean {
    return this.isTrue(negate(literal));
  }

  isOpen(literal: Lit): boolean {
    return !this.isTrue(literal) && !this.isFalse(literal);
  }

  /** The position of the entry that made the literal false. */
  falsifiedAt(literal: Lit): number {
    return this.positions[negate(literal)];
  }

  falsifier(literal: Lit): Entry {
    return this.entries[this.falsifiedAt(literal)];
  }

  /** The positions of the entries that falsify any of the literals, each once. */
  causes(literals: readonly Lit[]): number[] {
    const causes: number[] = [];
    for (const literal of literals) {
      const position = this.falsifiedAt(literal);
      if (position !== OPEN && !this.isListed[position]) {
        this.isListed[position] = 1;
        causes.push(position);
      }
    }
    causes.forEach((position) => (this.isListed[position] = 0));
    return causes;
  }

  /** The literals `variable=value` that may still go either way. */
  openValues(variable: Var): Lit[] {
    return this.variables.literalsOf(variable).filter((literal) => this.isOpen(literal));
  }

  /** What the open literal would make true. */
  consequencesOf(literal: Lit): Lit[] {
    const variable = this.variables.variableOf(atomOf(literal));
    if (isNegative(literal) || this.variables.isBoolean(variable)) {
      return [literal];
    }
    const others = this.openValues(variable).filter((other) => other !== literal);
    return [literal, ...others.map(negate)];
  }

  openLevel(): void {
    this.decisions.push(this.entries.length);
  }

  push(literal: Lit, reason: Clause | undefined): void {
    const consequences = this.consequencesOf(literal);
    for (const consequence of consequences) {
      this.positions[consequence] = this.entries.length;
      this.books.enter(consequence);
    }
    this.entries.push({ literal, level: this.level, reason, consequences });
  }

  /** Undoes every entry above the level, which is below the present one. */
  returnTo(level: number): void {
    const [firstUndone] = this.decisions.splice(level);
    for (const { consequences } of this.entries.splice(firstUndone).reverse()) {
      for (const consequence of consequences) {
        this.positions[consequence] = OPEN;
        this.books.erase(consequence);
      }
    }
  }

  /** Gives each variable its first value that is still possible. */
  complete(): Assignment {
    return Int32Array.from({ length: this.variables.count }, (_, variable) =>
      this.variables.literalsOf(variable).findIndex((literal) => !this.isFalse(literal)),
    );
  }
}
