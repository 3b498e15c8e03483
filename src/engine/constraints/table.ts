import { placeOf } from '../../base/arrays.js';
import { IntVector } from '../../base/int-vector.js';
import { KeyedLists } from '../../base/keyed-lists.js';
import { atomOf, negate, type Lit } from '../../base/literal.js';
import type { Constraints } from '../state/constraints.js';
import { Propagator } from '../state/propagator.js';
import { FALSE } from '../state/trail.js';

/**
 * Distinct variables take the values of one of the rows, each a list of literals `v=x`. A row dies
 * with any of its literals, and a value with its last row. Values in no row must be false already.
 * Values are numbered as they first appear, and a row goes by where it starts among the cells.
 */
export class TableRows extends Propagator {
  /** By value. */
  private readonly literals: Int32Array;
  /** By cell. */
  private readonly cellValues: Int32Array;
  private readonly rowsOf: KeyedLists;
  /** By value, the entry of `rowsOf` that was last found alive, where the next search starts. */
  private readonly recent: Int32Array;
  /** The values in the explanation that is being built, as a list and as marks. */
  private readonly killers = new IntVector();
  private readonly isChosen: Uint8Array;

  /** `cells` holds the rows end to end. */
  constructor(
    constraints: Constraints,
    private readonly cells: Int32Array,
    private readonly width: number,
  ) {
    super(constraints);
    this.literals = Int32Array.from(new Set(cells));
    const valueOf = new Map(Array.from(this.literals, (literal, value) => [literal, value]));
    this.cellValues = cells.map((literal) => valueOf.get(literal)!);
    const rowsOf = new KeyedLists(this.literals.length);
    this.cellValues.forEach((value) => rowsOf.announce(value));
    rowsOf.layOut();
    this.cellValues.forEach((value, cell) => rowsOf.add(value, cell - (cell % width)));
    this.rowsOf = rowsOf;
    this.recent = this.literals.map((_, value) => rowsOf.start(value));
    this.isChosen = new Uint8Array(this.literals.length);
    this.literals.forEach((literal) => constraints.watchLiteral(negate(literal), this.id, 0));
  }

  override propagate(): boolean {
    const { trail, literals } = this;
    for (let value = 0; value < literals.length; value++) {
      const isLost = trail.values[literals[value]] !== FALSE && !this.findLiveRow(value);
      if (isLost && !trail.imply(negate(literals[value]), this.reason)) {
        return false;
      }
    }
    return true;
  }

  /** A false literal from each of the value's rows, with none that the others make needless. */
  explain(literal: Lit, before: number, clause: IntVector): void {
    const { rowsOf, killers, isChosen } = this;
    const lost = placeOf(this.literals, negate(literal));
    killers.clear();
    for (let entry = rowsOf.start(lost); entry < rowsOf.end(lost); entry++) {
      if (!this.hasChosen(rowsOf.items[entry])) {
        killers.push(this.earliestFalse(rowsOf.items[entry], before));
        isChosen[killers.last()] = 1;
      }
    }
    for (let index = 0; index < killers.length; index++) {
      const killer = killers.items[index];
      isChosen[killer] = 0;
      if (this.sharesUnexplainedRow(killer, lost)) {
        isChosen[killer] = 1;
        clause.push(this.literals[killer]);
      }
    }
    while (killers.length > 0) {
      isChosen[killers.pop()] = 0;
    }
    this.constraints.spend(rowsOf.size(lost) * this.width);
  }

  private findLiveRow(value: number): boolean {
    const { rowsOf } = this;
    const rowCount = rowsOf.size(value);
    let entry = this.recent[value];
    let tried = 0;
    while (tried < rowCount && !this.isAlive(rowsOf.items[entry])) {
      entry = entry + 1 === rowsOf.end(value) ? rowsOf.start(value) : entry + 1;
      tried++;
    }
    this.recent[value] = entry;
    this.constraints.spend(1 + tried);
    return tried < rowCount;
  }

  private isAlive(row: number): boolean {
    const cells = this.cells;
    const values = this.trail.values;
    for (let cell = row; cell < row + this.width; cell++) {
      if (values[cells[cell]] === FALSE) {
        return false;
      }
    }
    return true;
  }

  /** Whether some row has both values, and no chosen one. */
  private sharesUnexplainedRow(killer: number, lost: number): boolean {
    const { rowsOf } = this;
    const column = this.columnOf(lost);
    for (let entry = rowsOf.start(killer); entry < rowsOf.end(killer); entry++) {
      const row = rowsOf.items[entry];
      if (this.cellValues[row + column] === lost && !this.hasChosen(row)) {
        return true;
      }
    }
    return false;
  }

  private columnOf(value: number): number {
    const row = this.rowsOf.items[this.rowsOf.start(value)];
    let column = 0;
    while (this.cellValues[row + column] !== value) {
      column++;
    }
    return column;
  }

  private hasChosen(row: number): boolean {
    for (let cell = row; cell < row + this.width; cell++) {
      if (this.isChosen[this.cellValues[cell]] === 1) {
        return true;
      }
    }
    return false;
  }

  /** The row must have a value that was false before this trail position. */
  private earliestFalse(row: number, before: number): number {
    let earliest = row;
    let position = before;
    for (let cell = row; cell < row + this.width; cell++) {
      if (this.trail.isFalseBefore(this.cells[cell], position)) {
        earliest = cell;
        position = this.trail.positionOf(atomOf(this.cells[cell]));
      }
    }
    return this.cellValues[earliest];
  }
}
