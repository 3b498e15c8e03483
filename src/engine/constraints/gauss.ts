import { placeOf } from '../../base/arrays.js';
import { NO_COLUMN } from '../../base/bit-matrix.js';
import { IntVector } from '../../base/int-vector.js';
import { atomOf, isNegative, negative, positive, type Lit } from '../../base/literal.js';
import { KEEP_WATCHING, Propagator, STOP_WATCHING, type Response } from '../state/propagator.js';
import type { State } from '../state/state.js';
import { Echelon } from './echelon.js';
import { Probation } from './probation.js';

/**
 * Gauss-Jordan elimination during search (Han and Jiang 2012). It keeps every pivot on an open
 * column, and so finds all that its XORs imply together. The engine has each of them in another
 * form too, so it is free to retire. Until then it keeps its atoms from being simplified away.
 */
export class Gauss extends Propagator {
  private isRetired = false;
  private readonly probation: Probation;
  private readonly assigned = new IntVector();
  /** Triples of a level, and the counts of assigned columns and of live rows on entering it. */
  private readonly checkpoints = new IntVector();

  constructor(
    private readonly state: State,
    readonly atoms: Int32Array,
    private matrix: Echelon,
  ) {
    super(state.constraints);
    this.probation = new Probation(state.statistics);
    atoms.forEach((atom, column) => {
      state.removals.hold(atom);
      state.constraints.watchAtom(atom, this.id, column);
    });
    state.constraints.spend(matrix.takeTicks());
    state.constraints.schedule(this);
  }

  override notify(literal: Lit, column: number): Response {
    if (this.isRetired) {
      return STOP_WATCHING;
    }
    if (this.matrix.isOpen(column)) {
      this.assign(column, literal);
      this.constraints.schedule(this);
    }
    return KEEP_WATCHING;
  }

  override propagate(): boolean {
    if (this.isRetired) {
      return true;
    }
    this.saveCheckpoint();
    const consistent = this.replaceAssignedPivots();
    if (consistent) {
      this.implyLonePivots();
    }
    const ticks = this.matrix.takeTicks();
    this.constraints.spend(ticks);
    if (!this.probation.allows(ticks)) {
      this.retire();
    }
    return consistent;
  }

  override undo(): void {
    const { checkpoints, assigned, matrix } = this;
    matrix.liveCount = checkpoints.pop();
    const kept = checkpoints.pop();
    checkpoints.pop();
    while (assigned.length > kept) {
      matrix.unassign(assigned.pop());
    }
  }

  /** A row without open columns does not change, so it still is what implied its pivot. */
  explain(literal: Lit, _before: number, clause: IntVector): void {
    const { matrix, atoms, trail } = this;
    const pivot = placeOf(atoms, atomOf(literal));
    const row = matrix.pivotRows[pivot];
    let column = matrix.nextColumn(row, 0);
    for (; column !== NO_COLUMN; column = matrix.nextColumn(row, column + 1)) {
      if (column !== pivot) {
        clause.push(trail.falseLiteralOn(atoms[column]));
      }
    }
    this.probation.noteUse();
    this.state.statistics.gaussReasons++;
  }

  /** Retires at the root, where no explanation is needed any more. */
  discard(): void {
    this.retire();
    this.matrix = new Echelon([], 0);
  }

  private retire(): void {
    if (!this.isRetired) {
      this.isRetired = true;
      for (let column = 0; column < this.atoms.length; column++) {
        this.state.removals.release(this.atoms[column]);
      }
    }
  }

  /** Gives false if a row that has no open column left is violated. */
  private replaceAssignedPivots(): boolean {
    const { matrix, trail } = this;
    const { rows, pivots } = matrix;
    for (let place = matrix.liveCount - 1; place >= 0; place--) {
      const row = rows[place];
      if (matrix.isOpen(pivots[row]) || matrix.choosePivot(row)) {
        continue;
      }
      if (matrix.isOdd(row)) {
        trail.recordConflict(trail.falseLiteralOn(this.atoms[pivots[row]]), this.reason);
        return false;
      }
      matrix.setAside(place);
    }
    return true;
  }

  /** No other row has the pivot, so one sweep finds everything. */
  private implyLonePivots(): void {
    const matrix = this.matrix;
    for (let place = matrix.liveCount - 1; place >= 0; place--) {
      const row = matrix.rows[place];
      if (!matrix.keepWatch(row)) {
        const atom = this.atoms[matrix.pivots[row]];
        const literal = matrix.isOdd(row) ? positive(atom) : negative(atom);
        this.trail.assign(literal, this.reason);
        this.assign(matrix.pivots[row], literal);
        matrix.setAside(place);
      }
    }
  }

  private assign(column: number, literal: Lit): void {
    this.saveCheckpoint();
    this.assigned.push(column);
    this.matrix.assign(column, !isNegative(literal));
  }

  /** Comes before the first change at each level above the root. */
  private saveCheckpoint(): void {
    const checkpoints = this.checkpoints;
    const savedLevel = checkpoints.length === 0 ? 0 : checkpoints.items[checkpoints.length - 3];
    if (savedLevel < this.trail.level) {
      checkpoints.push(this.trail.level);
      checkpoints.push(this.assigned.length);
      checkpoints.push(this.matrix.liveCount);
      this.constraints.logUndo(this.id, 0);
    }
  }
}
