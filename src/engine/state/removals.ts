import { resized } from '../../base/arrays.js';
import type { Growable } from '../../base/growable.js';
import { IntLists } from '../../base/int-lists.js';
import { atomOf, negate, negative, positive, type Atom, type Lit } from '../../base/literal.js';
import { FALSE, REMOVED, TRUE, UNASSIGNED, type Trail } from './trail.js';

/** Why an atom must stay: for good, or for as long as a matrix holds it. */
const FROZEN = 1;
const HELD = 2;

/**
 * The atoms that simplification has taken out of the problem, with the clauses that they were in.
 * Those clauses give the atoms their values in a model, and come back if an atom is used again.
 */
export class Removals implements Growable {
  /** How many atoms are out at present. */
  count = 0;
  /** How many times an atom has come back. */
  restorations = 0;
  /** Each begins with its literal on the removed atom. One atom's clauses stand together. */
  private readonly clauses = new IntLists();
  private firstClauses = new Int32Array(0);
  private frozen = new Uint8Array(0);

  constructor(private readonly trail: Trail) {}

  grow(atomCapacity: number): void {
    this.firstClauses = resized(this.firstClauses, atomCapacity);
    this.frozen = resized(this.frozen, atomCapacity);
  }

  freeze(atom: Atom): void {
    this.frozen[atom] |= FROZEN;
  }

  /** Keeps the atom until `release`. It can have only one holder at a time. */
  hold(atom: Atom): void {
    this.frozen[atom] |= HELD;
  }

  release(atom: Atom): void {
    this.frozen[atom] &= ~HELD;
  }

  isFrozen(atom: Atom): boolean {
    return (this.frozen[atom] & FROZEN) !== 0;
  }

  isRemovable(atom: Atom): boolean {
    return this.frozen[atom] === 0 && this.trail.values[positive(atom)] === UNASSIGNED;
  }

  /** Takes the atom out. Its clauses must follow through `keep`, before another atom is removed. */
  remove(atom: Atom): void {
    this.count++;
    this.firstClauses[atom] = this.clauses.count;
    this.setValue(atom, REMOVED);
  }

  keep(witness: Lit, literals: Int32Array, start: number, end: number): void {
    const entries = this.clauses.entries;
    entries.push(witness);
    for (let index = start; index < end; index++) {
      if (literals[index] !== witness) {
        entries.push(literals[index]);
      }
    }
    this.clauses.close();
  }

  /** Brings back for good the atom and those that its clauses need. Gives the clauses to add. */
  restore(first: Atom): Int32Array[] {
    const clauses = this.clauses;
    const restored: Int32Array[] = [];
    const atoms = [first];
    this.bringBack(first);
    for (const atom of atoms) {
      for (let clause = this.firstClauses[atom]; this.belongsTo(clause, atom); clause++) {
        const literals = clauses.view(clause);
        restored.push(literals);
        for (const literal of literals) {
          if (this.trail.values[literal] === REMOVED) {
            this.bringBack(atomOf(literal));
            atoms.push(atomOf(literal));
          }
        }
      }
    }
    return restored;
  }

  /** The truth of every literal in a model of the whole problem, given a full trail. */
  extendModel(): Int8Array {
    if (this.count === 0) {
      return this.trail.values;
    }
    const values = this.trail.values.slice();
    for (let literal = 0; literal < values.length; literal += 2) {
      if (values[literal] === REMOVED) {
        values[literal] = FALSE;
        values[negate(literal)] = TRUE;
      }
    }
    // A restored clause holds already, so it changes nothing.
    const literals = this.clauses.entries.items;
    for (let clause = this.clauses.count - 1; clause >= 0; clause--) {
      const start = this.clauses.start(clause);
      let index = this.clauses.end(clause) - 1;
      while (index > start && values[literals[index]] !== TRUE) {
        index--;
      }
      if (index === start) {
        values[literals[start]] = TRUE;
        values[negate(literals[start])] = FALSE;
      }
    }
    return values;
  }

  private belongsTo(clause: number, atom: Atom): boolean {
    const clauses = this.clauses;
    return clause < clauses.count && atomOf(clauses.entries.items[clauses.start(clause)]) === atom;
  }

  private bringBack(atom: Atom): void {
    this.count--;
    this.restorations++;
    this.freeze(atom);
    this.setValue(atom, UNASSIGNED);
  }

  private setValue(atom: Atom, value: number): void {
    this.trail.values[positive(atom)] = value;
    this.trail.values[negative(atom)] = value;
  }
}
