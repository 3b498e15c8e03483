import { StrongComponents, type Digraph } from '../../base/components.js';
import { IntVector } from '../../base/int-vector.js';
import { atomOf, negate, positive, type Lit } from '../../base/literal.js';
import type { ClauseRef } from '../state/clause-arena.js';
import type { ListPool } from '../../base/list-pool.js';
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

  run(): void {
    const { atomCount, clauses, kernel } = this.state;
    const components = new StrongComponents(2 * atomCount);
    kernel.run(this, this.substitute, components, new Implications(clauses.binaries));
  }

  private substitute(components: StrongComponents, implications: Implications): void {
    const { clauses, trail } = this.state;
    components.find(implications);
    if (!this.removeEquivalents(components.roots)) {
      return;
    }
    const arena = clauses.arena;
    for (let clause = arena.first(); clause < arena.end; clause = arena.next(clause)) {
      if (!arena.isGarbage(clause)) {
        this.rewriteLong(clause);
      }
    }
    // Binary clauses go last, since the proof needs them to derive the rest.
    this.rewriteBinaries();
    clauses.watchAfresh(trail);
  }

  /** Chooses the substitutes, and gives whether any atom has one. */
  private removeEquivalents(roots: Int32Array): boolean {
    const { atomCount, removals, statistics } = this.state;
    // Each component's choice stands at its root.
    const leaders = new Int32Array(2 * atomCount);
    leaders.set(roots);
    for (let literal = 0; literal < 2 * atomCount; literal++) {
      if (roots[literal] === roots[negate(literal)]) {
        // It implies its own complement, so propagation will refute the problem.
        this.state.proof.addUnit(literal);
        this.state.addFact(literal);
        return false;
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
    this.substitutes = leaders;
    const before = removals.count;
    for (let atom = 0; atom < atomCount; atom++) {
      const literal = positive(atom);
      const substitute = this.substitutes[literal];
      if (substitute !== literal && removals.isRemovable(atom)) {
        removals.remove(atom);
        // The other literal of each binary clause is one entry of `leaders`.
        removals.keep(literal, leaders, negate(literal), negate(literal) + 1);
        removals.keep(negate(literal), leaders, literal, literal + 1);
        statistics.substituted++;
      }
    }
    return removals.count > before;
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

  private rewriteBinaries(): void {
    const { proof } = this.state;
    this.takeAffectedBinaries();
    const { items, length } = this.pairs;
    for (let pair = 0; pair < length; pair += 2) {
      if (this.map(items, pair, pair + 2)) {
        this.state.addDerivedClause(this.clause.literals);
      }
    }
    for (let pair = 0; pair < length; pair += 2) {
      proof.delete(items, pair, pair + 2);
    }
  }

  /** Takes the binary clauses with a removed atom out of their lists, and into `pairs`. */
  private takeAffectedBinaries(): void {
    const binaries = this.state.clauses.binaries;
    const pairs = this.pairs;
    pairs.clear();
    for (let literal = 0; literal < 2 * this.state.atomCount; literal++) {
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
