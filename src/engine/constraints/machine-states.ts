import { countColumns, spread, TruthTable } from '../../base/truth-table.js';

/** Past this many, transitions are worked out each time, so that memory stays bounded. */
const MAX_TRANSITIONS = 500_000;

/**
 * What is left of a constraint once some of its atoms have values: a function that depends on each
 * of its columns and forces none. Columns are numbered afresh, so like constraints share states.
 */
export class MachineState {
  /** By twice the column plus its value. */
  readonly transitions: (Transition | undefined)[];

  constructor(readonly table: TruthTable) {
    this.transitions = new Array<Transition | undefined>(2 * table.width).fill(undefined);
  }
}

/** The consequences of some values, as sets of the columns that were there before. */
export interface Transition {
  readonly implied: number;
  /** Those of the implied columns that are true. */
  readonly impliedTrue: number;
  /** The columns that still matter, which become the target's. */
  readonly kept: number;
  readonly target: MachineState;
}

/** The states of all of one engine's machines, each built when the search first gets there. */
export class MachineStates {
  private readonly states = new Map<string, MachineState>();
  private transitionCount = 0;

  buildTransition(state: MachineState, column: number, value: number): Transition {
    const transition = this.restrict(state.table, 1 << column, value << column);
    if (this.transitionCount < MAX_TRANSITIONS) {
      this.transitionCount++;
      state.transitions[2 * column + value] = transition;
    }
    return transition;
  }

  /** Gives the columns their values in the row, which the table must allow. */
  restrict(table: TruthTable, given: number, row: number): Transition {
    const models = table.rows().filter((model) => ((model ^ row) & given) === 0);
    const first = models[0];
    let varying = 0;
    for (const model of models) {
      varying |= model ^ first;
    }
    let kept = 0;
    for (let column = 0; column < table.width; column++) {
      const bit = varying & (1 << column);
      if (bit !== 0 && models.some((model) => !table.has(model ^ bit))) {
        kept |= bit;
      }
    }
    const implied = ((1 << table.width) - 1) & ~varying & ~given;
    const residual = TruthTable.of(countColumns(kept), (rest) =>
      table.has((first & ~kept) | spread(rest, kept)),
    );
    return { implied, impliedTrue: first & implied, kept, target: this.stateOf(residual) };
  }

  private stateOf(table: TruthTable): MachineState {
    const key = table.key;
    const state = this.states.get(key) ?? new MachineState(table);
    if (this.transitionCount < MAX_TRANSITIONS) {
      this.states.set(key, state);
    }
    return state;
  }
}
