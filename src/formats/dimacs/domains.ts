import { grownCapacity, resized } from '../../base/arrays.js';
import { InputError, type Diagnostic, type SourceLocation } from '../../base/errors.js';
import { MAX_ATOMS } from '../../base/limits.js';
import { atomOf, isNegative, negate } from '../../base/literal.js';
import type { Problem } from '../../problem/problem.js';
import { BOOLEAN_SIZE, type Var } from '../../problem/variables.js';
import type { Scanner } from '../scan/scanner.js';

const UNDECLARED = 0;
/** The value of a literal that is written without one, such as `-3`. */
export const PLAIN = -1;
/** Past this many, a fault that shows only at the end is reported without a line. */
const MOST_REMEMBERED_PLACES = 10_000;

/** The `d` lines of a file and the values in its literals, which may come in either order. */
export class Domains {
  /** Whether the file is finite-domain DIMACS. */
  inUse = false;
  /** For each variable, the values below this need no closer look while reading. */
  ceilings = new Int32Array(0);
  /** Beside each literal of the clauses, its value minus `PLAIN`, so that plain ones cost no write. */
  values = new Int32Array(0);
  private sizes = new Int32Array(0);
  private declaredAtoms = 0;
  /** Where to point if a variable's uses turn out not to fit its size. */
  private readonly places = new Map<Var, SourceLocation>();

  /** Makes room for as many values as there is room for literals. */
  reserve(capacity: number, literalCount: number): void {
    if (this.inUse && this.values.length < capacity) {
      this.values = resized(this.values.subarray(0, literalCount), capacity);
    }
  }

  declare(variable: Var, size: number, followsClauses: boolean, scanner: Scanner): void {
    this.cover(variable);
    const earlier = this.sizes[variable];
    if (earlier === size) {
      return;
    }
    if (earlier !== UNDECLARED) {
      throw scanner.error(
        `variable ${variable + 1} has two sizes, ${earlier} and ${size}`,
        'keep one of its "d" lines',
      );
    }
    this.declaredAtoms += size === BOOLEAN_SIZE ? 1 : size;
    if (this.declaredAtoms > MAX_ATOMS) {
      throw scanner.error(`the domains have more than ${MAX_ATOMS} values, which is the limit`);
    }
    this.sizes[variable] = size;
    this.ceilings[variable] = size;
    if (followsClauses) {
      this.remember(variable, scanner);
    }
  }

  /** Checks a literal as far as can be done yet, and keeps its value. */
  use(variable: Var, value: number, offset: number, scanner: Scanner): void {
    if (!this.inUse) {
      return;
    }
    this.cover(variable);
    const size = this.sizes[variable];
    if (size !== UNDECLARED && !fits(value, size)) {
      throw new InputError({ ...this.misfit(variable, value), location: scanner.locateWord() });
    }
    if (value >= this.ceilings[variable]) {
      this.ceilings[variable] = MAX_ATOMS;
      this.remember(variable, scanner);
    }
    this.values[offset] = value - PLAIN;
  }

  /** Adds the variables, and rewrites the clauses in terms of their atoms. */
  resolve({ variables, clauses }: Problem, variableCount: number): void {
    if (!this.inUse) {
      variables.addBooleans(variableCount);
      return;
    }
    if (this.atomCount(variableCount) > MAX_ATOMS) {
      throw new InputError({
        message: `the variables have more than ${MAX_ATOMS} values in all, which is the limit`,
      });
    }
    for (let variable = 0; variable < variableCount; variable++) {
      variables.add(this.sizes[variable] || BOOLEAN_SIZE);
    }
    const { items, length } = clauses.entries;
    const { values } = this;
    for (let offset = 0; offset < length; offset++) {
      const variable = atomOf(items[offset]);
      const value = values[offset] + PLAIN;
      if (!fits(value, variables.size(variable))) {
        const location = this.places.get(variable);
        throw new InputError({ ...this.misfit(variable, value), location });
      }
      const literal = variables.equals(variable, value === PLAIN ? 1 : value);
      items[offset] = isNegative(items[offset]) ? negate(literal) : literal;
    }
  }

  private atomCount(variableCount: number): number {
    const declared = this.sizes.reduce((count, size) => count + (size === UNDECLARED ? 0 : 1), 0);
    return this.declaredAtoms + variableCount - declared;
  }

  private misfit(variable: Var, value: number): Diagnostic {
    const number = variable + 1;
    const size = this.sizes[variable];
    if (value === PLAIN) {
      return {
        message: `variable ${number} has size ${size}, but a clause uses it as a Boolean`,
        hint: `give a value, as in ${number}=0 or ${number}!=0`,
      };
    }
    const message = `the value ${value} is outside the domain of variable ${number}`;
    if (size === UNDECLARED) {
      return { message, hint: `without a line such as "d ${number} ${value + 1}" it has size 2` };
    }
    return { message, hint: `size ${size} gives the values 0 to ${size - 1}` };
  }

  private remember(variable: Var, scanner: Scanner): void {
    if (this.places.size < MOST_REMEMBERED_PLACES || this.places.has(variable)) {
      this.places.set(variable, scanner.locateWord());
    }
  }

  private cover(variable: Var): void {
    if (variable >= this.sizes.length) {
      const capacity = Math.min(grownCapacity(this.sizes.length, variable + 1), MAX_ATOMS);
      this.sizes = resized(this.sizes, capacity);
      this.ceilings = resized(this.ceilings, capacity, BOOLEAN_SIZE);
    }
  }
}

function fits(value: number, size: number): boolean {
  return value === PLAIN ? size === BOOLEAN_SIZE : value < size;
}
