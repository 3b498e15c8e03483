import { IntLists } from '../../base/int-lists.js';
import { negate, type Lit } from '../../base/literal.js';
import type { ClauseArena, ClauseRef } from '../state/clause-arena.js';
import type { State } from '../state/state.js';
import { Definitions } from './definitions.js';
import type { Occurrences } from './occurrences.js';

const MAX_RESOLVENT_SIZE = 100;

/** The clauses that would take the place of an atom's own. */
export class Resolvents {
  readonly clauses = new IntLists();
  private readonly arena: ClauseArena;
  private readonly definitions: Definitions;

  constructor(
    private readonly state: State,
    private readonly occurrences: Occurrences,
  ) {
    this.arena = state.clauses.arena;
    this.definitions = new Definitions(state, occurrences);
  }

  /** Fills `clauses`. Gives false if there would be more than the limit, or one too long. */
  generate(pivot: Lit, limit: number): boolean {
    const { definitions, occurrences } = this;
    const lists = occurrences.lists;
    occurrences.compact(pivot);
    occurrences.compact(negate(pivot));
    const isGate = definitions.find(pivot);
    const start = lists.start(pivot);
    const otherStart = lists.start(negate(pivot));
    const otherEnd = lists.end(negate(pivot));
    const otherSplit = otherStart + definitions.complementCount;
    let fits = true;
    this.clauses.clear();
    for (let index = start; fits && index < lists.end(pivot); index++) {
      const clause = lists.entries[index];
      const defines = index < start + definitions.pivotCount;
      const first = defines ? otherSplit : otherStart;
      const end = isGate && !defines ? otherSplit : otherEnd;
      this.state.markClause(clause, 1);
      for (let other = first; fits && other < end; other++) {
        fits = this.resolve(clause, lists.entries[other], pivot) && this.clauses.count <= limit;
      }
      this.state.markClause(clause, 0);
      this.state.statistics.ticks += 1 + end - first;
    }
    return fits;
  }

  /** Adds the resolvent unless it always holds. Gives false if it is too long. */
  private resolve(marked: ClauseRef, other: ClauseRef, pivot: Lit): boolean {
    const memory = this.arena.memory;
    const marks = this.state.marks;
    const entries = this.clauses.entries;
    const start = entries.length;
    for (let slot = other; slot < other + this.arena.size(other); slot++) {
      const literal = memory[slot];
      if (literal === negate(pivot) || marks[literal] !== 0) {
        continue;
      }
      if (marks[negate(literal)] !== 0) {
        entries.length = start;
        return true;
      }
      entries.push(literal);
    }
    for (let slot = marked; slot < marked + this.arena.size(marked); slot++) {
      if (memory[slot] !== pivot) {
        entries.push(memory[slot]);
      }
    }
    this.clauses.close();
    return entries.length - start <= MAX_RESOLVENT_SIZE;
  }
}
