import { InputError } from '../base/errors.js';
import { IntVector } from '../base/int-vector.js';
import { MAX_ATOMS } from '../base/limits.js';
import { atomOf, isNegative, negative, positive, type Atom, type Lit } from '../base/literal.js';

/** A variable's index, from 0. Its values are 0 up to its size, exclusive. */
export type Var = number;

/** A value for each variable. For a Boolean, 1 is true. */
export type Assignment = Int32Array;

export const BOOLEAN_SIZE = 2;

/**
 * The variables of a problem and their atoms, numbered by variable and then by value. A variable of
 * size 2 has the single atom `v=1`, so in plain CNF atoms and variables coincide.
 */
export class Variables {
  private readonly sizes = new IntVector();
  private readonly firstAtoms = new IntVector();
  private readonly owners = new IntVector();
  /** 1 for each helper, as far as the last one. */
  private readonly helperFlags = new IntVector();

  get count(): number {
    return this.sizes.length;
  }

  get atomCount(): number {
    return this.owners.length;
  }

  add(size: number): Var {
    const variable = this.count;
    const atoms = size === BOOLEAN_SIZE ? 1 : size;
    this.checkRoomFor(atoms);
    this.sizes.push(size);
    this.firstAtoms.push(this.atomCount);
    this.owners.pushRun(variable, 0, atoms);
    return variable;
  }

  addBooleans(count: number): void {
    this.checkRoomFor(count);
    this.firstAtoms.pushRun(this.atomCount, 1, count);
    this.owners.pushRun(this.count, 1, count);
    this.sizes.pushRun(BOOLEAN_SIZE, 0, count);
  }

  /** Adds a Boolean that an encoding needs, and that users never see. Gives its true literal. */
  addHelper(): Lit {
    const variable = this.add(BOOLEAN_SIZE);
    while (this.helperFlags.length < variable) {
      this.helperFlags.push(0);
    }
    this.helperFlags.push(1);
    return this.equals(variable, 1);
  }

  /** Makes room for this many more Booleans. */
  reserve(extra: number): void {
    for (const vector of [this.sizes, this.firstAtoms, this.owners, this.helperFlags]) {
      vector.reserve(extra);
    }
  }

  isHelper(variable: Var): boolean {
    return variable < this.helperFlags.length && this.helperFlags.items[variable] === 1;
  }

  size(variable: Var): number {
    return this.sizes.items[variable];
  }

  isBoolean(variable: Var): boolean {
    return this.size(variable) === BOOLEAN_SIZE;
  }

  firstAtom(variable: Var): Atom {
    return this.firstAtoms.items[variable];
  }

  /** The literal `variable=value`. Its complement is `variable≠value`. */
  equals(variable: Var, value: number): Lit {
    const first = this.firstAtom(variable);
    if (this.isBoolean(variable)) {
      return value === 1 ? positive(first) : negative(first);
    }
    return positive(first + value);
  }

  /** The literals `variable=value`, by value. */
  literalsOf(variable: Var): Lit[] {
    const literals = [];
    for (let value = 0; value < this.size(variable); value++) {
      literals.push(this.equals(variable, value));
    }
    return literals;
  }

  variableOf(atom: Atom): Var {
    return this.owners.items[atom];
  }

  /** The value that the atom gives its variable. */
  valueOf(atom: Atom): number {
    const variable = this.variableOf(atom);
    return this.isBoolean(variable) ? 1 : atom - this.firstAtom(variable);
  }

  holds(literal: Lit, assignment: Assignment): boolean {
    const atom = atomOf(literal);
    const atomHolds = assignment[this.variableOf(atom)] === this.valueOf(atom);
    return atomHolds !== isNegative(literal);
  }

  private checkRoomFor(extra: number): void {
    if (this.atomCount + extra > MAX_ATOMS) {
      throw new InputError({
        message: `the problem has more than ${MAX_ATOMS} Booleans and domain values, which is the limit`,
      });
    }
  }
}
