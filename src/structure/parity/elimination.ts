import type { Equation } from '../../base/equations.js';
import { IntVector } from '../../base/int-vector.js';

export interface Pivot {
  readonly column: number;
  readonly equation: Equation;
}

/** The state of a Gaussian elimination, which its sparse and its dense stage share. */
export class Elimination {
  /** By row: its present equation, unless it has become a pivot's or 0 = 0. */
  readonly rows: (Equation | undefined)[];
  /** In order. No later pivot's equation has the column, and no remaining row does. */
  readonly pivots: Pivot[] = [];
  /** A row that has become 0 = 1. */
  private falseRow: number | undefined;
  /** Pairs of a row and the row that was added to it. */
  private readonly additions = new IntVector();

  constructor(
    equations: readonly Equation[],
    /** By column: 1 if it is to be eliminated. */
    readonly wanted: Uint8Array,
  ) {
    this.rows = [...equations];
    equations.forEach((equation, row) => this.setRow(row, equation));
  }

  get isContradictory(): boolean {
    return this.falseRow !== undefined;
  }

  get remaining(): Equation[] {
    return this.rows.filter((equation) => equation !== undefined);
  }

  setRow(row: number, equation: Equation): void {
    const isEmpty = equation.atoms.length === 0;
    this.rows[row] = isEmpty ? undefined : equation;
    if (isEmpty && equation.sum === 1) {
      this.falseRow = row;
    }
  }

  takePivot(row: number, column: number, equation: Equation): void {
    this.pivots.push({ column, equation });
    this.rows[row] = undefined;
  }

  noteAddition(target: number, source: number): void {
    this.additions.push(target);
    this.additions.push(source);
  }

  /** The original rows that add up to 0 = 1, found by reading the additions backward. */
  traceContradiction(): number[] {
    const { items, length } = this.additions;
    const isUsed = new Uint8Array(this.rows.length);
    isUsed[this.falseRow!] = 1;
    for (let index = length - 2; index >= 0; index -= 2) {
      isUsed[items[index + 1]] ^= isUsed[items[index]];
    }
    return [...isUsed.keys()].filter((row) => isUsed[row] === 1);
  }
}
