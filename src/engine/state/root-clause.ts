import { IntVector } from '../../base/int-vector.js';
import { negate } from '../../base/literal.js';
import type { State } from './state.js';
import { FALSE, TRUE } from './trail.js';

/** A clause being put together at the root, without repeated literals or false ones. */
export class RootClause {
  readonly literals = new IntVector();

  constructor(private readonly state: State) {}

  /** Keeps the literals that matter, in their order. Gives false if the clause always holds. */
  set(source: Int32Array, start: number, end: number): boolean {
    const { literals, state } = this;
    const marks = state.marks;
    const values = state.trail.values;
    let holds = false;
    literals.clear();
    for (let index = start; index < end && !holds; index++) {
      const literal = source[index];
      holds = values[literal] === TRUE || marks[negate(literal)] !== 0;
      if (values[literal] !== FALSE && marks[literal] === 0) {
        marks[literal] = 1;
        literals.push(literal);
      }
    }
    for (let index = 0; index < literals.length; index++) {
      marks[literals.items[index]] = 0;
    }
    return !holds;
  }
}
