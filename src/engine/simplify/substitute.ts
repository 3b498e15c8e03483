import { StrongComponents, type Digraph } from '../../base/components.js';
import { IntVector } from '../../base/int-vector.js';
import type { ListPool } from '../../base/list-pool.js';
import { atomOf, negate, positive, type Atom, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { ClauseRef } from '../state/clause-arena.js';
import { overClauses, overIndices, overLists } from '../state/passes.js';
import { RootClause } from '../state/root-clause.js';
import type { State } from '../state/state.js';
import { REMOVED } from '../state/trail.js';

/** The binary clauses as a graph in which each literal leads to those that it implies. */
export class Implications implements Digraph {
  constructor(private readonly binaries: ListPool) {}

  start(literal: Lit): number {
    return this.binaries.start(negate(literal));
  }

  end(literal: Lit): number {
    return this.binaries.end(negate(literal));
  }

  target(edge: number): Lit {
    return this.binaries.entries[edge];
  }
}

/** Replaces the literals on each cycle of implications by one of them. The root must be swept. */
export class Substitution {
  private readonly clause: RootClause;
  private readonly mapped = new IntVector();
  private readonly pairs = new IntVector();
  private substitutes = new Int32Array(0);

  constructor(private readonly state: State) {
    this.clause = new RootClause(state);
  }

  *run(): Work<void> {
    const { state } = this;
    const { clauses, kernel, removals } = state;
    const before = removals.count;
    if (clauses.binaries.used === 0 || !(yield* this.chooseSubstitutes())) {
      return;
    }
    yield* overIndices(state, state.atomCount, (from, to) =>
      kernel.run(this, this.removeEquivalents, from, to),
    );
    if (removals.count === before) {
      return;
    }
    yield* overClauses(state, (from, to) => kernel.run(this, this.rewriteClauses, from, to));
    // Binary clauses go last, since the proof needs them to derive the rest.
    this.pairs.clear();
    yield* overLists(state, clauses.binaries, (from, to) =>
      kernel.run(this, this.takeAffectedBinaries, from, to),
    );
    const count = this.pairs.length / 2;
    yield* overIndices(state, count, (from, to) => kernel.run(this, this.rewritePairs, from, to));
    if (state.proof.enabled) {
      yield* overIndices(state, count, (from, to) => this.deletePairs(from, to));
    }
    yield* state.housekeeping.watchAfresh();
  }

  /** Gives false if some literal implies its own complement and the reverse. */
  private *chooseSubstitutes(): Work<boolean> {
    const { state } = this;
    const { kernel, clauses, trail } = state;
    const components = new StrongComponents(2 * state.atomCount);
    const implications = new Implications(clauses.binaries);
    const factCount = trail.size;
    yield* overLists(state, clauses.binaries, (from, to) =>
      kernel.run(components, components.findFrom, implications, from, to),
    );
    this.substitutes = new Int32Array(2 * state.atomCount);
    kernel.run(this, this.chooseLeaders, components);
    yield;
    return trail.size === factCount;
  }

  private chooseLeaders(components: StrongComponents): void {
    const { roots } = components;
    const { atomCount, removals } = this.state;
    // Each component's choice stands at its root.
    const leaders = this.substitutes;
    leaders.set(roots);
    for (let literal = 0; literal < 2 * atomCount; literal++) {
      if (roots[literal] === roots[negate(literal)]) {
        // Propagation will refute the problem.
        this.state.proof.addUnit(literal);
        this.state.addFact(literal);
        return;
      }
      const leader = leaders[roots[literal]];
      const mustStay = !removals.isRemovable(atomOf(literal));
      const leaderMustStay = !removals.isRemovable(atomOf(leader));
      if (mustStay === leaderMustStay ? literal < leader : mustStay) {
        leaders[roots[literal]] = literal;
      }
    }
    for (let literal = 0; literal < 2 * atomCount; literal++) {
      leaders[literal] = leaders[roots[literal]];
    }
  }

  private removeEquivalents(from: Atom, to: Atom): void {
    const { removals, statistics } = this.state;
    const substitutes = this.substitutes;
    for (let atom = from; atom < to; atom++) {
      const literal = positive(atom);
      if (substitutes[literal] !== literal && removals.isRemovable(atom)) {
        removals.remove(atom);
        // The other literal of each binary clause is one entry of `substitutes`.
        removals.keep(literal, substitutes, negate(literal), negate(literal) + 1);
        removals.keep(negate(literal), substitutes, literal, literal + 1);
        statistics.substituted++;
      }
    }
  }

  private isRemoved(literal: Lit): boolean {
    return this.state.trail.values[literal] === REMOVED;
  }

  /** Fills `clause` with the substitutes. Gives false if it then always holds. */
  private map(literals: Int32Array, start: number, end: number): boolean {
    const mapped = this.mapped;
    mapped.clear();
    for (let index = start; index < end; index++) {
      const literal = literals[index];
      mapped.push(this.isRemoved(literal) ? this.substitutes[literal] : literal);
    }
    return this.clause.set(mapped.items, 0, mapped.length);
  }

  private rewriteClauses(from: ClauseRef, to: number): ClauseRef {
    const arena = this.state.clauses.arena;
    let clause = from;
    for (; clause < to; clause = arena.next(clause)) {
      if (!arena.isGarbage(clause)) {
        this.rewriteLong(clause);
      }
    }
    return clause;
  }

  private rewriteLong(clause: ClauseRef): void {
    const clauses = this.state.clauses;
    const memory = clauses.arena.memory;
    const end = clause + clauses.arena.size(clause);
    let slot = clause;
    while (slot < end && !this.isRemoved(memory[slot])) {
      slot++;
    }
    if (slot === end) {
      return;
    }
    if (this.map(memory, clause, end)) {
      this.state.replaceClause(clause, this.clause.literals);
    } else {
      clauses.delete(clause);
    }
  }

  private rewritePairs(from: number, to: number): void {
    for (let pair = from; pair < to; pair++) {
      if (this.map(this.pairs.items, 2 * pair, 2 * pair + 2)) {
        this.state.addDerivedClause(this.clause.literals);
      }
    }
  }

  private deletePairs(from: number, to: number): void {
    for (let pair = from; pair < to; pair++) {
      this.state.proof.delete(this.pairs.items, 2 * pair, 2 * pair + 2);
    }
  }

  /** Takes the binary clauses with a removed atom out of their lists, and into `pairs`. */
  private takeAffectedBinaries(from: Lit, to: Lit): void {
    const binaries = this.state.clauses.binaries;
    const pairs = this.pairs;
    for (let literal = from; literal < to; literal++) {
      const end = binaries.end(literal);
      let kept = binaries.start(literal);
      for (let index = kept; index < end; index++) {
        const other = binaries.entries[index];
        if (!this.isRemoved(literal) && !this.isRemoved(other)) {
          binaries.entries[kept++] = other;
        } else if (literal < other) {
          pairs.push(literal);
          pairs.push(other);
        }
      }
      binaries.setEnd(literal, kept);
    }
  }
}
