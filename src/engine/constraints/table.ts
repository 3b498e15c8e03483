import type { IntVector } from '../../base/int-vector.js';
import { atomOf, negate, NO_LITERAL, type Lit } from '../../base/literal.js';
import type { Constraints } from '../state/constraints.js';
import { Propagator } from '../state/propagator.js';
import { FALSE } from '../state/trail.js';

/** One value of one column, and the rows that have it. */
class Support {
  /** Where each row starts among the cells. */
  readonly rows: number[] = [];
  /** The index of the row that was last found alive, where the next search starts. */
  recent = 0;
  /** Whether the explanation that is being built has this value. */
  chosen = false;

  constructor(readonly literal: Lit) {}
}

/**
 * Distinct variables take the values of one of the rows, each a list of literals `v=x`. A row dies
 * with any of its literals, and a value with its last row. Values in no row must be false already.
 * @notCompiled
 */
export class TableRows extends Propagator {
  private readonly supports: Support[] = [];
  private readonly supportOf = new Map<Lit, Support>();

  /** `cells` holds the rows end to end. */
  constructor(
    constraints: Constraints,
    private readonly cells: Int32Array,
    private readonly width: number,
  ) {
    super(constraints);
    cells.forEach((literal, cell) => {
      const support = this.supportOf.get(literal) ?? this.addSupport(literal);
      support.rows.push(cell - (cell % width));
    });
  }

  override propagate(): boolean {
    const { trail, supports } = this;
    for (let index = 0; index < supports.length; index++) {
      const support = supports[index];
      const isLost = trail.values[support.literal] !== FALSE && !this.findLiveRow(support);
      if (isLost && !trail.imply(negate(support.literal), this.reason)) {
        return false;
      }
    }
    return true;
  }

  /** A false literal from each of the value's rows, with none that the others make needless. */
  explain(literal: Lit, before: number, clause: IntVector): void {
    const lost = this.supportOf.get(negate(literal))!;
    const killers: Support[] = [];
    for (const row of lost.rows) {
      if (!this.hasChosen(row)) {
        const killer = this.supportOf.get(this.earliestFalse(row, before))!;
        killer.chosen = true;
        killers.push(killer);
      }
    }
    const column = this.cells.indexOf(lost.literal, lost.rows[0]) - lost.rows[0];
    for (const killer of killers) {
      killer.chosen = false;
      killer.chosen = killer.rows.some(
        (row) => this.cells[row + column] === lost.literal && !this.hasChosen(row),
      );
    }
    for (const killer of killers) {
      if (killer.chosen) {
        clause.push(killer.literal);
        killer.chosen = false;
      }
    }
    this.constraints.spend(lost.rows.length * this.width);
  }

  private addSupport(literal: Lit): Support {
    const support = new Support(literal);
    this.supports.push(support);
    this.supportOf.set(literal, support);
    this.constraints.watchLiteral(negate(literal), this.id, 0);
    return support;
  }

  private findLiveRow(support: Support): boolean {
    const rows = support.rows;
    let index = support.recent;
    let tried = 0;
    while (tried < rows.length && !this.isAlive(rows[index])) {
      index = index + 1 === rows.length ? 0 : index + 1;
      tried++;
    }
    support.recent = index;
    this.constraints.spend(1 + tried);
    return tried < rows.length;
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

  private hasChosen(row: number): boolean {
    for (let cell = row; cell < row + this.width; cell++) {
      if (this.supportOf.get(this.cells[cell])!.chosen) {
        return true;
      }
    }
    return false;
  }

  private earliestFalse(row: number, before: number): Lit {
    let earliest = NO_LITERAL;
    let position = before;
    for (let cell = row; cell < row + this.width; cell++) {
      const literal = this.cells[cell];
      if (this.trail.isFalseBefore(literal, position)) {
        earliest = literal;
        position = this.trail.positionOf(atomOf(literal));
      }
    }
    return earliest;
  }
}
