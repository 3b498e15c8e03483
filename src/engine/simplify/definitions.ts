import type { ListPool } from '../../base/list-pool.js';
import { negate, NO_LITERAL, type Lit } from '../../base/literal.js';
import type { ClauseArena, ClauseRef } from '../state/clause-arena.js';
import type { State } from '../state/state.js';
import type { Occurrences } from './occurrences.js';

const MAX_OCCURRENCES_FOR_ITE = 20;

/**
 * Looks among an atom's clauses for some that define it as a gate, and moves them to the front of
 * their lists, which must be compact. Only a defining clause and another need to be resolved.
 */
export class Definitions {
  /** How many clauses at the front of the pivot's list, and of its complement's, define it. */
  pivotCount = 0;
  complementCount = 0;
  private readonly arena: ClauseArena;
  private readonly lists: ListPool;

  constructor(
    private readonly state: State,
    occurrences: Occurrences,
  ) {
    this.arena = state.clauses.arena;
    this.lists = occurrences.lists;
  }

  find(pivot: Lit): boolean {
    const inputs = this.findAnd(pivot);
    if (inputs > 0) {
      return this.report(1, inputs);
    }
    const complementInputs = this.findAnd(negate(pivot));
    if (complementInputs > 0) {
      return this.report(complementInputs, 1);
    }
    return this.findIte(pivot) ? this.report(2, 2) : this.report(0, 0);
  }

  private report(pivotCount: number, complementCount: number): boolean {
    this.pivotCount = pivotCount;
    this.complementCount = complementCount;
    return pivotCount > 0;
  }

  /** (output ¬a ¬b ...) with each of (¬output a), (¬output b), .... Gives the number of inputs. */
  private findAnd(output: Lit): number {
    const { lists, arena } = this;
    const marks = this.state.marks;
    this.markImplied(output, 1);
    let long = lists.start(output);
    while (long < lists.end(output) && !this.isAllMarked(lists.entries[long], output)) {
      long++;
    }
    this.markImplied(output, 0);
    if (long === lists.end(output)) {
      return 0;
    }
    const clause = lists.entries[long];
    this.swap(lists.start(output), long);
    for (let slot = clause; slot < clause + arena.size(clause); slot++) {
      marks[negate(arena.memory[slot])] = Number(arena.memory[slot] !== output);
    }
    let front = lists.start(negate(output));
    for (let index = front; index < lists.end(negate(output)); index++) {
      const input = this.partnerIn(lists.entries[index], negate(output));
      if (input !== NO_LITERAL && marks[input] !== 0) {
        marks[input] = 0;
        this.swap(front++, index);
      }
    }
    return arena.size(clause) - 1;
  }

  private markImplied(output: Lit, mark: number): void {
    const lists = this.lists;
    for (let index = lists.start(negate(output)); index < lists.end(negate(output)); index++) {
      const implied = this.partnerIn(lists.entries[index], negate(output));
      if (implied !== NO_LITERAL) {
        this.state.marks[implied] = mark;
      }
    }
  }

  /** The other literal, if the clause is binary. */
  private partnerIn(clause: ClauseRef, literal: Lit): Lit {
    const memory = this.arena.memory;
    return this.arena.size(clause) === 2
      ? memory[clause] ^ memory[clause + 1] ^ literal
      : NO_LITERAL;
  }

  private isAllMarked(clause: ClauseRef, output: Lit): boolean {
    const memory = this.arena.memory;
    for (let slot = clause; slot < clause + this.arena.size(clause); slot++) {
      if (memory[slot] !== output && this.state.marks[negate(memory[slot])] === 0) {
        return false;
      }
    }
    return true;
  }

  /** (output c t)(output ¬c e) with (¬output c ¬t)(¬output ¬c ¬e), which covers XOR too. */
  private findIte(output: Lit): boolean {
    const { lists, arena } = this;
    const memory = arena.memory;
    if (lists.size(output) + lists.size(negate(output)) > MAX_OCCURRENCES_FOR_ITE) {
      return false;
    }
    for (let index = lists.start(output); index < lists.end(output); index++) {
      const clause = lists.entries[index];
      for (let slot = clause; arena.size(clause) === 3 && slot < clause + 3; slot++) {
        const condition = memory[slot];
        if (
          condition !== output &&
          this.hasBranch(output, condition, 0) &&
          this.hasBranch(output, negate(condition), 1)
        ) {
          return true;
        }
      }
    }
    return false;
  }

  /** Finds (output c x) and (¬output c ¬x), and moves them to this place in their lists. */
  private hasBranch(output: Lit, condition: Lit, place: number): boolean {
    const lists = this.lists;
    const first = lists.start(output) + place;
    const mirrorFirst = lists.start(negate(output)) + place;
    for (let index = first; index < lists.end(output); index++) {
      const value = this.thirdIn(lists.entries[index], output, condition);
      if (value === NO_LITERAL) {
        continue;
      }
      for (let mirror = mirrorFirst; mirror < lists.end(negate(output)); mirror++) {
        if (this.thirdIn(lists.entries[mirror], negate(output), condition) === negate(value)) {
          this.swap(first, index);
          this.swap(mirrorFirst, mirror);
          return true;
        }
      }
    }
    return false;
  }

  /** The remaining literal, if the clause is ternary and has `wanted` beside `known`. */
  private thirdIn(clause: ClauseRef, known: Lit, wanted: Lit): Lit {
    if (this.arena.size(clause) !== 3) {
      return NO_LITERAL;
    }
    const first = this.arena.memory[clause];
    const second = this.arena.memory[clause + 1];
    const third = this.arena.memory[clause + 2];
    const hasWanted = first === wanted || second === wanted || third === wanted;
    return hasWanted ? first ^ second ^ third ^ known ^ wanted : NO_LITERAL;
  }

  private swap(first: number, second: number): void {
    const entries = this.lists.entries;
    const clause = entries[first];
    entries[first] = entries[second];
    entries[second] = clause;
  }
}
