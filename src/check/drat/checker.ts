import type { Budget } from '../../base/budget.js';
import { Effort } from '../../base/effort.js';
import { atomOf } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { abridged, rejected, stopped, VERIFIED, type Verdict } from '../verdict.js';
import { ABSENT, CORE, endOf, LITERALS, NO_CLAUSE, SIZE, SPARE, STATE } from './clause-store.js';
import type { ClauseRef } from './clause-store.js';
import type { Proof } from './proof.js';
import { FALSE, Propagation, TRUE } from './propagation.js';
import { Redundancy } from './redundancy.js';

/**
 * Checks a DRAT proof backward (Heule, Hunt and Wetzler). It plays the steps, unchecked, until unit
 * propagation finds a conflict. Then it takes them back one by one, and checks just the lemmas that
 * the conflict rests on.
 *
 * A literal that propagation has fixed stays fixed: the deletion of its reason is ignored. That is
 * sound, since every test, RAT included, then counts the reason as present.
 */
export class DratChecker {
  private checkedLemmas = 0;
  private ratLemmas = 0;
  private readonly words: Int32Array;
  private readonly propagation: Propagation;
  /** Only the budget ends it. */
  private readonly effort: Effort;
  private readonly redundancy: Redundancy;
  /** The length of the trail before each step. */
  private readonly trailLengths: Int32Array;

  /** Checking uses the proof up. */
  constructor(
    private readonly proof: Proof,
    private readonly budget: Budget,
  ) {
    this.words = proof.store.words.items;
    this.propagation = new Propagation(this.words, proof.atomCount);
    this.effort = new Effort(this.propagation, budget, Infinity);
    this.redundancy = new Redundancy(proof, this.propagation, this.effort);
    this.trailLengths = new Int32Array(proof.steps.length);
  }

  get statistics(): Record<string, number> {
    return {
      steps: this.proof.steps.length - this.proof.formulaLength,
      checkedLemmas: this.checkedLemmas,
      ratLemmas: this.ratLemmas,
      conflicts: this.redundancy.conflicts,
      propagations: this.propagation.propagations,
    };
  }

  *check(): Work<Verdict> {
    const { proof, propagation, effort, budget } = this;
    const steps = proof.steps.items;
    for (let step = 0; step < proof.steps.length; step++) {
      this.trailLengths[step] = propagation.trailLength;
      const clause = steps[step];
      if (clause < NO_CLAUSE && !this.delete(-clause)) {
        steps[step] = NO_CLAUSE;
      }
      const conflict = clause > NO_CLAUSE ? this.add(clause) : NO_CLAUSE;
      if (conflict !== NO_CLAUSE) {
        propagation.justify(conflict);
        return yield* this.checkBackFrom(step);
      }
      effort.spend(1);
      if (effort.takePause()) {
        yield;
      }
      if (budget.stopped) {
        return stopped(budget);
      }
    }
    return rejected('the proof ends without reaching a conflict');
  }

  /** Gives the conflict that follows, if any. */
  private add(clause: ClauseRef): ClauseRef {
    const { words, propagation } = this;
    const first = clause + LITERALS;
    const end = endOf(words, clause);
    let openEnd = first;
    for (let index = first; index < end; index++) {
      const literal = words[index];
      if (propagation.values[literal] === TRUE) {
        // It stays satisfied, so nothing can ever rest on it.
        return NO_CLAUSE;
      }
      if (propagation.values[literal] !== FALSE) {
        words[index] = words[openEnd];
        words[openEnd++] = literal;
      }
    }
    this.effort.spend(end - clause);
    propagation.attach(clause, SPARE);
    if (openEnd === first) {
      return clause;
    }
    if (openEnd === first + 1) {
      propagation.assign(words[first], clause);
    }
    return propagation.propagate();
  }

  /** Says whether that changed anything. */
  private delete(clause: ClauseRef): boolean {
    const { words } = this;
    const first = clause + LITERALS;
    const { reasons } = this.propagation;
    // What a clause implies is one of its watched literals.
    const isReason =
      reasons[atomOf(words[first])] === clause ||
      (words[clause + SIZE] > 1 && reasons[atomOf(words[first + 1])] === clause);
    if (isReason || words[clause + STATE] === ABSENT) {
      return false;
    }
    words[clause + STATE] = ABSENT;
    return true;
  }

  private *checkBackFrom(lastStep: number): Work<Verdict> {
    const { proof, words, propagation, redundancy, effort, budget } = this;
    propagation.sweep();
    for (let step = lastStep; step >= proof.formulaLength; step--) {
      const clause = proof.steps.items[step];
      if (clause < NO_CLAUSE) {
        // Its literals are as they were when it was deleted, so its watches are right again.
        propagation.attach(-clause, SPARE);
      } else if (clause > NO_CLAUSE) {
        const isUsed = words[clause + STATE] === CORE;
        words[clause + STATE] = ABSENT;
        propagation.backtrack(this.trailLengths[step]);
        this.checkedLemmas += Number(isUsed);
        if (isUsed && !redundancy.isImplied(clause)) {
          if (words[clause + SIZE] === 0 || !(yield* redundancy.areResolventsImplied(clause))) {
            return this.reject(step);
          }
          this.ratLemmas++;
        }
        propagation.backtrack(this.trailLengths[step]);
      }
      effort.spend(1);
      if (effort.takePause()) {
        yield;
      }
      if (budget.stopped) {
        return stopped(budget);
      }
    }
    return VERIFIED;
  }

  private reject(step: number): Verdict {
    const { proof } = this;
    const clause = proof.steps.items[step];
    const place = `step ${step - proof.formulaLength + 1}`;
    if (this.words[clause + SIZE] === 0) {
      return rejected(`${place}, the empty clause, does not follow by unit propagation`);
    }
    const literals = proof.dimacsOf(clause);
    const lemma = `${place}, the lemma "${abridged(literals)} 0",`;
    return rejected(
      `${lemma} does not follow by unit propagation, and is no RAT on ${literals[0]}`,
    );
  }
}
