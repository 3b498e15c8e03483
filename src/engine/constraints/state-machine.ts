import type { IntVector } from '../../base/int-vector.js';
import { atomOf, isNegative, negative, positive, type Lit } from '../../base/literal.js';
import { countColumns, hasColumn, spread, type TruthTable } from '../../base/truth-table.js';
import type { Constraints } from '../state/constraints.js';
import { CONFLICT, KEEP_WATCHING, Propagator, type Response } from '../state/propagator.js';
import { TRUE, UNASSIGNED } from '../state/trail.js';
import type { MachineState, MachineStates } from './machine-states.js';

const NO_COLUMN = -1;

/**
 * Any function of a few distinct atoms, as a state machine (a SMURF). Each assignment takes one
 * transition, which carries every literal that follows. No state forces a column, so a conflict
 * always shows as an implied literal that is false already.
 * @notCompiled
 */
export class StateMachine extends Propagator {
  private readonly table: TruthTable;
  /** The states on the way to the present one, which is at `depth`. */
  private readonly path: MachineState[];
  private depth = 0;
  /** Which of the atoms are the present state's columns. */
  private open: number;

  constructor(
    constraints: Constraints,
    private readonly states: MachineStates,
    private readonly atoms: Int32Array,
    start: MachineState,
  ) {
    super(constraints);
    this.table = start.table;
    this.path = [start];
    this.open = (1 << atoms.length) - 1;
    atoms.forEach((atom, column) => constraints.watchAtom(atom, this.id, column));
  }

  override notify(literal: Lit, column: number): Response {
    const open = this.open;
    if (!hasColumn(open, column)) {
      return KEEP_WATCHING;
    }
    const state = this.path[this.depth];
    const renamed = countColumns(open & ((1 << column) - 1));
    const value = isNegative(literal) ? 0 : 1;
    let transition = state.transitions[2 * renamed + value];
    if (transition === undefined) {
      transition = this.states.buildTransition(state, renamed, value);
      this.constraints.spend(1 << state.table.width);
    }
    this.constraints.logUndo(this.id, open);
    this.path[++this.depth] = transition.target;
    this.open = spread(transition.kept, open);
    const implied = spread(transition.implied, open);
    return implied === 0
      ? KEEP_WATCHING
      : this.imply(implied, spread(transition.impliedTrue, open));
  }

  override undo(open: number): void {
    this.open = open;
    this.depth--;
  }

  /** Drops each assignment that the literal follows without, the latest first. */
  explain(literal: Lit, before: number, clause: IntVector): void {
    const { atoms, trail, table } = this;
    const own = atoms.indexOf(atomOf(literal));
    let row = isNegative(literal) ? 1 << own : 0;
    let untried = 0;
    for (let column = 0; column < atoms.length; column++) {
      const value = trail.values[positive(atoms[column])];
      if (column !== own && value !== UNASSIGNED && trail.positionOf(atoms[column]) < before) {
        untried |= 1 << column;
        row |= Number(value === TRUE) << column;
      }
    }
    let needed = 1 << own;
    while (untried !== 0) {
      const column = this.latestOf(untried);
      untried ^= 1 << column;
      if (table.allows(needed | untried, row)) {
        needed |= 1 << column;
        clause.push(trail.falseLiteralOn(atoms[column]));
      }
    }
    this.constraints.spend(atoms.length);
  }

  private imply(columns: number, row: number): Response {
    const atoms = this.atoms;
    for (let column = 0; column < atoms.length; column++) {
      const literal = hasColumn(row, column) ? positive(atoms[column]) : negative(atoms[column]);
      if (hasColumn(columns, column) && !this.trail.imply(literal, this.reason)) {
        return CONFLICT;
      }
    }
    return KEEP_WATCHING;
  }

  private latestOf(columns: number): number {
    let latest = NO_COLUMN;
    let latestPosition = -1;
    for (let column = 0; column < this.atoms.length; column++) {
      const position = hasColumn(columns, column) ? this.trail.positionOf(this.atoms[column]) : -1;
      if (position > latestPosition) {
        latest = column;
        latestPosition = position;
      }
    }
    return latest;
  }
}
