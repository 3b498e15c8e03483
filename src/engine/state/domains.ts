import { resized } from '../../base/arrays.js';
import type { Growable } from '../../base/growable.js';
import { IntLists } from '../../base/int-lists.js';
import type { Lit } from '../../base/literal.js';

/** The index of a finite-domain variable in the engine. */
export type Domain = number;

export const NO_DOMAIN: Domain = -1;

/**
 * The finite-domain variables. Each is a list of literals `v=x`, of which exactly one holds, and
 * `v≠x` is simply the complement. No exclusion is stored: propagation walks the list.
 */
export class Domains implements Growable {
  /** For each domain, its literals `v=x`. */
  readonly values = new IntLists();
  /** One more than each literal's domain, so that plain CNF never touches this memory. */
  private owners = new Int32Array(0);
  private valueIndices = new Int32Array(0);

  get count(): number {
    return this.values.count;
  }

  grow(atomCapacity: number): void {
    this.owners = resized(this.owners, 2 * atomCapacity);
    this.valueIndices = resized(this.valueIndices, 2 * atomCapacity);
  }

  /** The variable `v`, if the literal says `v=x`. For `v≠x` and for Booleans, NO_DOMAIN. */
  domainOf(literal: Lit): Domain {
    return this.owners[literal] - 1;
  }

  /** Which of its domain's values a literal `v=x` stands for. */
  valueIndexOf(literal: Lit): number {
    return this.valueIndices[literal];
  }

  add(literals: readonly Lit[]): void {
    const domain = this.count;
    this.values.add(literals);
    literals.forEach((literal, index) => {
      this.owners[literal] = domain + 1;
      this.valueIndices[literal] = index;
    });
  }
}
