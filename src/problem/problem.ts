import { IntLists } from '../base/int-lists.js';
import { IntVector } from '../base/int-vector.js';
import {
  Disequalities,
  Gates,
  type AllDifferent,
  type AtLeast,
  type Objective,
  type Table,
} from './constraints.js';
import { Names } from './names.js';
import { Variables, type Var } from './variables.js';

/**
 * What every reader and the API build, and all that the rest of fdsat sees. It is only ever
 * appended to, and holds its constraints as they were given, repeats and tautologies included, so
 * that a model can be checked against the original.
 */
export class Problem {
  readonly names: Names;

  /** Lists of literals, of which at least one holds. */
  readonly clauses = new IntLists();
  /** Lists of literals, of which an odd number hold. */
  readonly xors = new IntLists();
  readonly atLeasts: AtLeast[] = [];
  readonly gates = new Gates();
  readonly disequalities = new Disequalities();
  readonly allDifferents: AllDifferent[] = [];
  readonly tables: Table[] = [];

  /** Literals that the search decides first, in this order. They change no answer. */
  readonly branchPrefix = new IntVector();
  objective: Objective | undefined = undefined;

  /** Problems may share their variables. */
  constructor(readonly variables = new Variables()) {
    this.names = new Names(variables);
  }

  /** Grows with every variable and constraint. For clauses it counts about their literals. */
  get size(): number {
    const { variables, clauses, xors, gates } = this;
    let size = variables.atomCount + this.disequalities.count;
    for (const lists of [clauses, xors, gates.inputs]) {
      size += lists.count + lists.entries.length;
    }
    return size + this.atLeasts.length + this.allDifferents.length + this.tables.length;
  }

  /** Whether clauses are its only constraints. */
  get isClausal(): boolean {
    const listed = this.atLeasts.length + this.allDifferents.length + this.tables.length;
    return listed + this.xors.count + this.gates.count + this.disequalities.count === 0;
  }
}

/** All but the helpers. */
export function userVariables({ variables }: Problem): Var[] {
  const own: Var[] = [];
  for (let variable = 0; variable < variables.count; variable++) {
    if (!variables.isHelper(variable)) {
      own.push(variable);
    }
  }
  return own;
}
