import { StrongComponents, type Digraph } from '../../base/components.js';
import { IntVector } from '../../base/int-vector.js';
import { atomOf, negate, NO_LITERAL, positive, type Lit } from '../../base/literal.js';
import type { ClauseRef } from '../state/clause-arena.js';
import type { ListPool } from '../../base/list-pool.js';
import { RootClause } from '../state/root-clause.js';
import type { State } from '../state/state.js';
import { REMOVED } from '../state/trail.js';

/** The binary clauses as a graph in which each literal leads to those that it implies. */
class Implications implements Digraph {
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
  private substitutes = new Int32Array(0);

  constructor(private readonly state: State) {
    this.clause = new RootClause(state);
  }

  run(): void {
    const { clauses, trail } = this.state;
    if (!this.removeEquivalents()) {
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
  private removeEquivalents(): boolean {
    const { atomCount, removals, statistics, clauses } = this.state;
    const components = new StrongComponents(2 * atomCount);
    components.find(new Implications(clauses.binaries));
    const roots = components.roots;
    const leaders = new Int32Array(2 * atomCount).fill(NO_LITERAL);
    for (let literal = 0; literal < 2 * atomCount; literal++) {
      if (roots[literal] === roots[negate(literal)]) {
        // It implies its own complement, so propagation will refute the problem.
        this.state.proof.addUnit(literal);
        this.state.addFact(literal);
        return false;
      }
      const leader = leaders[roots[literal]];
      const mustStay = !removals.isRemovable(atomOf(literal));
      if (leader === NO_LITERAL || (mustStay && removals.isRemovable(atomOf(leader)))) {
        leaders[roots[literal]] = literal;
      }
    }
    this.substitutes = roots.map((root) => leaders[root]);
    const before = removals.count;
    for (let atom = 0; atom < atomCount; atom++) {
      const literal = positive(atom);
      const substitute = this.substitutes[literal];
      if (substitute !== literal && removals.isRemovable(atom)) {
        removals.remove(atom);
        removals.keep(literal, Int32Array.of(negate(substitute)), 0, 1);
        removals.keep(negate(literal), Int32Array.of(substitute), 0, 1);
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
    const pairs = this.takeAffectedBinaries();
    for (let pair = 0; pair < pairs.length; pair += 2) {
      if (this.map(pairs, pair, pair + 2)) {
        this.state.addDerivedClause(this.clause.literals);
      }
    }
    for (let pair = 0; pair < pairs.length; pair += 2) {
      proof.delete(pairs, pair, pair + 2);
    }
  }

  /** Takes the binary clauses with a removed atom out of their lists, and gives them end to end. */
  private takeAffectedBinaries(): Int32Array {
    const binaries = this.state.clauses.binaries;
    const pairs = new IntVector();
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
    return pairs.view();
  }
}
