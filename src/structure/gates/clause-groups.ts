import type { Effort } from '../../base/effort.js';
import type { Equation } from '../../base/equations.js';
import { atomOf, isNegative, negate, positive, type Lit } from '../../base/literal.js';
import { insertionSort } from '../../base/sort.js';
import { countColumns } from '../../base/truth-table.js';
import { inSlices, type Work } from '../../base/work.js';
import type { ClauseView } from '../clause-view.js';
import { forEachIndex } from '../for-each-index.js';
import { ABSENT, ListTable } from '../list-table.js';

export const TERNARY = 3;
const MAX_XOR_SIZE = 12;
const LITERALS_PER_PAUSE = 100_000;

/** Whether one of the `signSets` has the clause with these signs. */
export function hasClause(signSet: number, signs: number): boolean {
  return ((signSet >> signs) & 1) === 1;
}

/** The long clauses that may be part of an XOR or of a ternary gate, grouped by their atoms. */
export class ClauseGroups {
  /** The groups' atoms. */
  readonly table: ListTable;
  /** The XORs that the clauses spell out, those of two atoms included. */
  readonly xors: Equation[] = [];
  /**
   * By ternary group that is no XOR: a bit for each of its clauses. The bit's index is the clause's
   * signs, with the first literal's lowest.
   */
  readonly signSets: Uint8Array;

  /** By group and then by the parity of the negative literals: how many clauses it has. */
  private readonly clauseCounts: Uint16Array;
  private readonly occurrenceCounts: Int32Array;
  private readonly atoms = new Int32Array(MAX_XOR_SIZE);

  constructor(private readonly view: ClauseView) {
    this.table = new ListTable(view.long.count);
    this.signSets = new Uint8Array(view.long.count);
    this.clauseCounts = new Uint16Array(2 * view.long.count);
    this.occurrenceCounts = new Int32Array(view.literalCount);
  }

  *fill(effort: Effort): Work<void> {
    const { length } = this.view.long.entries;
    yield* inSlices(length, LITERALS_PER_PAUSE, (from, to) => this.countOccurrences(from, to));
    this.findEquivalences();
    yield;
    yield* forEachIndex(this.view.long.count, effort, (clause) => effort.spend(this.take(clause)));
  }

  hasTernary(first: Lit, second: Lit, third: Lit): boolean {
    const atoms = this.atoms;
    atoms[0] = first;
    atoms[1] = second;
    atoms[2] = third;
    insertionSort(atoms, 0, TERNARY);
    const signs = this.separate(atoms, 0, TERNARY);
    const group = this.table.find(atoms, TERNARY);
    return group !== ABSENT && hasClause(this.signSets[group], signs);
  }

  private countOccurrences(from: number, to: number): void {
    const { items } = this.view.long.entries;
    for (let index = from; index < to; index++) {
      this.occurrenceCounts[items[index]]++;
    }
  }

  private findEquivalences(): void {
    const { binaries, literalCount } = this.view;
    for (let literal = 0; literal < literalCount; literal += 2) {
      for (let index = binaries.start(literal); index < binaries.end(literal); index++) {
        const other = binaries.items[index];
        if (other > literal && binaries.has(negate(literal), negate(other))) {
          const atoms = Int32Array.of(atomOf(literal), atomOf(other));
          this.xors.push({ atoms, sum: Number(other === positive(atoms[1])) });
        }
      }
    }
  }

  /** Gives the ticks spent. */
  private take(clause: number): number {
    const long = this.view.long;
    const start = long.start(clause);
    const size = long.end(clause) - start;
    if (size > MAX_XOR_SIZE || !this.occursEnough(start, size)) {
      return 1;
    }
    const signs = this.separate(long.entries.items, start, size);
    const group = this.table.enter(this.atoms, size);
    if (size === TERNARY) {
      this.signSets[group] |= 1 << signs;
    }
    const parity = countColumns(signs) % 2;
    // Each clause rules out one assignment, whose true atoms are its negative literals.
    if (++this.clauseCounts[2 * group + parity] === 1 << (size - 1)) {
      this.xors.push({ atoms: this.atoms.slice(0, size), sum: 1 - parity });
      this.signSets[group] = 0;
    }
    return 2 * size;
  }

  /** Each literal of an XOR is in 2^(size − 2) clauses, and each of a ternary gate in some. */
  private occursEnough(start: number, size: number): boolean {
    const literals = this.view.long.entries.items;
    const needed = size === TERNARY ? 1 : 1 << (size - 2);
    for (let index = start; index < start + size; index++) {
      if (this.occurrenceCounts[negate(literals[index])] < needed) {
        return false;
      }
    }
    return true;
  }

  /** Leaves the literals' atoms in `atoms`, and gives their signs. */
  private separate(literals: Int32Array, start: number, size: number): number {
    let signs = 0;
    for (let place = 0; place < size; place++) {
      const literal = literals[start + place];
      signs |= Number(isNegative(literal)) << place;
      this.atoms[place] = atomOf(literal);
    }
    return signs;
  }
}
