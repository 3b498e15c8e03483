import type { Effort } from '../../base/effort.js';
import { ListPool } from '../../base/list-pool.js';
import { atomOf, negate, NO_LITERAL, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { ABSENT, endOf, LITERALS, NO_CLAUSE, PIVOT, STATE } from './clause-store.js';
import type { ClauseRef } from './clause-store.js';
import type { Proof } from './proof.js';
import { FALSE, TRUE, type Propagation } from './propagation.js';

/** The two tests of a lemma against the clauses that are present. Both add what they use to the core. */
export class Redundancy {
  conflicts = 0;
  private readonly words: Int32Array;
  /** By literal, the clauses that hold it, oldest first. Most proofs never need them. */
  private occurrences: ListPool | undefined = undefined;

  constructor(
    private readonly proof: Proof,
    private readonly propagation: Propagation,
    private readonly effort: Effort,
  ) {
    this.words = proof.store.words.items;
  }

  /** RUP: does making the literals false, all but `skipped`, propagate to a conflict? They stay so. */
  isImplied(clause: ClauseRef, skipped: Lit = NO_LITERAL): boolean {
    const { words, propagation } = this;
    const { values, reasons } = propagation;
    const end = endOf(words, clause);
    for (let index = clause + LITERALS; index < end; index++) {
      const literal = words[index];
      if (literal === skipped || values[literal] === FALSE) {
        continue;
      }
      if (values[literal] === TRUE) {
        const reason = reasons[atomOf(literal)];
        if (reason !== NO_CLAUSE) {
          propagation.justify(reason);
        }
        return true;
      }
      propagation.assign(negate(literal), NO_CLAUSE);
    }
    const conflict = propagation.propagate();
    if (conflict === NO_CLAUSE) {
      return false;
    }
    this.conflicts++;
    propagation.justify(conflict);
    return true;
  }

  /**
   * RAT, for a lemma that `isImplied` has just made false: is each resolvent on its pivot implied?
   * The answer means nothing if the effort is spent.
   */
  *areResolventsImplied(lemma: ClauseRef): Work<boolean> {
    const { words, propagation, effort } = this;
    const occurrences = (this.occurrences ??= yield* this.listOccurrences(lemma));
    const complement = negate(words[lemma + PIVOT]);
    const { trailLength } = propagation;
    const end = occurrences.end(complement);
    for (let index = occurrences.start(complement); index < end && !effort.isSpent; index++) {
      const clause = occurrences.entries[index];
      if (clause > lemma) {
        break;
      }
      if (words[clause + STATE] !== ABSENT) {
        if (!this.isImplied(clause, complement)) {
          return false;
        }
        propagation.backtrack(trailLength);
      }
      effort.spend(1);
      if (effort.takePause()) {
        yield;
      }
    }
    return true;
  }

  /** Lemmas are checked last to first, so only clauses before this one will ever be asked for. */
  private *listOccurrences(lemma: ClauseRef): Work<ListPool> {
    const { words, effort } = this;
    const steps = this.proof.steps.items;
    const occurrences = new ListPool();
    occurrences.grow(2 * this.proof.atomCount);
    for (let step = 0; steps[step] !== lemma && !effort.isSpent; step++) {
      const clause = steps[step];
      if (clause > NO_CLAUSE) {
        const end = endOf(words, clause);
        for (let index = clause + LITERALS; index < end; index++) {
          occurrences.push(words[index], clause);
        }
        effort.spend(end - clause);
      }
      if (effort.takePause()) {
        yield;
      }
    }
    return occurrences;
  }
}
