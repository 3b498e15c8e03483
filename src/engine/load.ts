import type { Budget } from '../base/budget.js';
import { IntVector } from '../base/int-vector.js';
import { negate } from '../base/literal.js';
import type { Work } from '../base/work.js';
import type { Problem } from '../problem/problem.js';
import type { Var } from '../problem/variables.js';
import type { State } from './state/state.js';
import { FALSE, TRUE } from './state/trail.js';

const CLAUSES_PER_SLICE = 50_000;

/** Brings the engine up to date with whatever has been appended to the problem. */
export class Loader {
  private variablesLoaded = 0;
  private clausesLoaded = 0;
  private readonly clause = new IntVector();

  constructor(
    private readonly problem: Problem,
    private readonly state: State,
  ) {}

  /** The trail must be at the root. If the budget stops, the next call goes on from there. */
  *load(budget: Budget): Work<void> {
    const { variables, clauses } = this.problem;
    const arena = this.state.clauses.arena;
    const firstNew = arena.end;
    this.state.setAtomCount(variables.atomCount);
    this.reserveRoom();
    for (; this.variablesLoaded < variables.count; this.variablesLoaded++) {
      if (!variables.isBoolean(this.variablesLoaded)) {
        this.addDomain(this.variablesLoaded);
      }
    }
    while (this.clausesLoaded < clauses.count && !budget.stopped) {
      this.addClauses(Math.min(clauses.count, this.clausesLoaded + CLAUSES_PER_SLICE));
      yield;
    }
    this.state.clauses.watchFrom(firstNew);
  }

  /** Sizes the arena and the binary lists for the new clauses, which spares them growing. */
  private reserveRoom(): void {
    const clauses = this.problem.clauses;
    const { arena, binaries } = this.state.clauses;
    const literals = clauses.entries.items;
    const isBulk = clauses.count - this.clausesLoaded > this.clausesLoaded;
    if (!isBulk) {
      return;
    }
    let longClauses = 0;
    let longLiterals = 0;
    for (let index = this.clausesLoaded; index < clauses.count; index++) {
      const start = clauses.start(index);
      const size = clauses.end(index) - start;
      if (size === 2) {
        binaries.announce(literals[start], 1);
        binaries.announce(literals[start + 1], 1);
      } else {
        longClauses++;
        longLiterals += size;
      }
    }
    binaries.layOut();
    // Room that is never written costs no memory, and saves copying when learning begins.
    arena.reserve(longClauses, longLiterals + (longLiterals >> 1));
  }

  /** The clause that the variable has some value is what entails the last one left. */
  private addDomain(variable: Var): void {
    const variables = this.problem.variables;
    const values = new Int32Array(variables.size(variable));
    for (let value = 0; value < values.length; value++) {
      values[value] = variables.equals(variable, value);
    }
    this.state.domains.add(values);
    this.store(values, values.length);
  }

  private addClauses(end: number): void {
    const { clause, problem } = this;
    const literals = problem.clauses.entries.items;
    for (let index = this.clausesLoaded; index < end; index++) {
      const start = problem.clauses.start(index);
      const size = problem.clauses.end(index) - start;
      if (this.normalize(literals, start, start + size)) {
        if (clause.length < size && clause.length > 0 && !this.state.refuted) {
          this.state.proof.add(clause.items, 0, clause.length);
        }
        this.store(clause.items, clause.length);
      }
    }
    this.clausesLoaded = end;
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

  private store(literals: Int32Array, size: number): void {
    const state = this.state;
    if (size === 0) {
      state.refute();
    } else if (size === 1) {
      state.addFact(literals[0]);
    } else if (size === 2) {
      state.clauses.addBinary(literals[0], literals[1]);
    } else {
      state.clauses.arena.add(literals, size);
    }
  }
}
