import { IntVector } from '../../base/int-vector.js';
import { negate, type Lit } from '../../base/literal.js';
import type { State } from '../state/state.js';
import { FALSE, TRUE } from '../state/trail.js';

/** Takes clauses in at the root. Long ones go to the arena unwatched: the loader watches them. */
export class ClauseInput {
  private readonly clause = new IntVector();
  private readonly given = new IntVector();

  constructor(private readonly state: State) {}

  add(literals: ArrayLike<Lit>): void {
    this.given.clear();
    this.given.pushRange(literals, 0, literals.length);
    this.addRange(this.given.items, 0, literals.length);
  }

  addRange(literals: Int32Array, start: number, end: number): void {
    const { clause, state } = this;
    if (state.refuted || !this.normalize(literals, start, end)) {
      return;
    }
    const { items, length } = clause;
    if (length === 0) {
      state.refute();
      return;
    }
    if (length < end - start) {
      state.proof.add(items, 0, length);
    }
    if (length === 1) {
      state.addFact(items[0]);
    } else if (length === 2) {
      state.clauses.addBinary(items[0], items[1]);
    } else {
      state.clauses.arena.add(items, length);
    }
  }

  /** Fills `clause` with the literals that matter. Gives false if the clause always holds. */
  private normalize(literals: Int32Array, start: number, end: number): boolean {
    const { clause, state } = this;
    const marks = state.marks;
    const values = state.trail.values;
    let holds = false;
    clause.clear();
    for (let index = start; index < end && !holds; index++) {
      const literal = literals[index];
      holds = values[literal] === TRUE || marks[negate(literal)] !== 0;
      if (values[literal] !== FALSE && marks[literal] === 0) {
        marks[literal] = 1;
        clause.push(literal);
      }
    }
    for (let index = 0; index < clause.length; index++) {
      marks[clause.items[index]] = 0;
    }
    return !holds;
  }
}
