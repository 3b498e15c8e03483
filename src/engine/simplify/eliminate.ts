import type { Effort } from '../../base/effort.js';
import { negate, negative, positive, type Atom, type Lit } from '../../base/literal.js';
import { MaxHeap } from '../../base/max-heap.js';
import type { Work } from '../../base/work.js';
import { overIndices } from '../state/passes.js';
import type { State } from '../state/state.js';
import { Conversion } from './conversion.js';
import { Occurrences } from './occurrences.js';
import { Resolvents } from './resolvents.js';
import { Subsumption } from './subsume.js';

const MAX_OCCURRENCES = 2000;
/** The first sweep of subsumption leaves the rest of the effort to elimination. */
const SUBSUMPTION_SHARE = 0.4;

/**
 * One pass of bounded variable elimination (Eén and Biere 2005). An atom goes if resolving on it
 * adds no more clauses than it removes, plus an allowed growth. The root must be swept.
 */
export class Elimination {
  private readonly occurrences: Occurrences;
  private readonly subsumption: Subsumption;
  private readonly resolvents: Resolvents;
  /** The atom with the fewest possible resolvents is on top. */
  private readonly candidates = new MaxHeap();

  constructor(private readonly state: State) {
    this.occurrences = new Occurrences(state);
    this.subsumption = new Subsumption(state, this.occurrences);
    this.resolvents = new Resolvents(state, this.occurrences);
    this.candidates.grow(state.atomCount);
  }

  /** Gives whether every candidate was tried. */
  *run(growth: number, effort: Effort): Work<boolean> {
    const { kernel } = this.state;
    const conversion = new Conversion(this.state, this.occurrences);
    yield* conversion.toOccurrences();
    const firstSweep = effort.share(SUBSUMPTION_SHARE);
    do {
      yield;
    } while (kernel.run(this, this.subsumeSome, firstSweep));
    yield* overIndices(this.state, this.occurrences.touched.length, (from, to) =>
      kernel.run(this, this.scheduleTouched, to - from),
    );
    while (kernel.run(this, this.eliminateSome, growth, effort)) {
      yield;
    }
    yield* conversion.toWatches();
    return this.candidates.size === 0;
  }

  /** Gives true when it pauses. */
  private subsumeSome(effort: Effort): boolean {
    while (this.subsumeNext() && !effort.isSpent) {
      if (effort.takePause()) {
        return true;
      }
    }
    this.occurrences.fresh.clear();
    return false;
  }

  /** Gives true when it pauses. */
  private eliminateSome(growth: number, effort: Effort): boolean {
    const { state, candidates } = this;
    while (state.options.eliminate && candidates.size > 0 && !effort.isSpent && !state.refuted) {
      this.tryToEliminate(candidates.pop(), growth);
      if (effort.takePause()) {
        return true;
      }
    }
    return false;
  }

  /** Gives false if no clause is waiting for its turn. */
  private subsumeNext(): boolean {
    const fresh = this.occurrences.fresh;
    if (fresh.length === 0 || this.state.refuted || !this.state.options.subsume) {
      return false;
    }
    this.subsumption.subsumeWith(fresh.pop());
    return true;
  }

  private scheduleTouched(count: number): void {
    const { occurrences, candidates } = this;
    const { touched, counts } = occurrences;
    for (let taken = 0; taken < count; taken++) {
      const atom = touched.pop();
      occurrences.untouch(atom);
      if (this.state.removals.isRemovable(atom)) {
        const positives = counts[positive(atom)];
        const negatives = counts[negative(atom)];
        candidates.setScore(atom, -(positives * negatives + positives + negatives));
        if (!candidates.has(atom)) {
          candidates.insert(atom);
        }
      }
    }
  }

  private tryToEliminate(atom: Atom, growth: number): void {
    const { state, occurrences } = this;
    const pivot = positive(atom);
    const count = occurrences.counts[pivot] + occurrences.counts[negate(pivot)];
    state.statistics.ticks += 1 + Math.min(count, MAX_OCCURRENCES);
    const isCandidate = state.removals.isRemovable(atom) && count <= MAX_OCCURRENCES;
    if (!isCandidate || !this.resolvents.generate(pivot, count + growth)) {
      return;
    }
    const added = this.resolvents.clauses;
    for (let index = 0; index < added.count; index++) {
      occurrences.add(added.entries.items, added.start(index), added.end(index));
    }
    state.statistics.eliminated++;
    state.removals.remove(atom);
    this.setAside(pivot);
    this.setAside(negate(pivot));
    occurrences.applyFacts();
    while (this.subsumeNext()) {
      state.statistics.ticks++;
    }
    this.scheduleTouched(occurrences.touched.length);
  }

  private setAside(literal: Lit): void {
    const lists = this.occurrences.lists;
    const arena = this.state.clauses.arena;
    for (let index = lists.start(literal); index < lists.end(literal); index++) {
      const clause = lists.entries[index];
      this.state.removals.keep(literal, arena.memory, clause, clause + arena.size(clause));
    }
    this.occurrences.deleteAll(literal);
  }
}
