import { grownCapacity, resized } from '../../base/arrays.js';
import type { Budget } from '../../base/budget.js';
import { Effort, TICKS_PER_SLICE } from '../../base/effort.js';
import type { Growable } from '../../base/growable.js';
import type { IntVector } from '../../base/int-vector.js';
import { atomOf, type Lit } from '../../base/literal.js';
import type { ProofLog } from '../../base/proof-log.js';
import { Random } from '../../base/random.js';
import type { EngineOptions } from '../options.js';
import { Statistics } from '../statistics.js';
import { NO_CLAUSE, type ClauseRef } from './clause-arena.js';
import { Clauses } from './clauses.js';
import { Constraints } from './constraints.js';
import { Domains } from './domains.js';
import { Exclusions } from './exclusions.js';
import { Housekeeping } from './housekeeping.js';
import { Kernel } from './kernel.js';
import { Proof } from './proof.js';
import { NO_REASON } from './reason.js';
import { Removals } from './removals.js';
import { Trail } from './trail.js';
import { ValueMasks } from './value-masks.js';

const MOST_CACHED_ATOMS = 80_000;

/** The parts that the techniques share. Each technique names the ones it uses. */
export class State {
  readonly statistics = new Statistics();
  readonly trail = new Trail();
  readonly domains = new Domains();
  readonly exclusions = new Exclusions();
  readonly masks = new ValueMasks(this.trail);
  readonly removals = new Removals(this.trail);
  readonly kernel: Kernel = new Kernel(this);
  readonly clauses: Clauses;
  readonly constraints: Constraints;
  readonly housekeeping: Housekeeping;
  readonly proof: Proof;
  readonly random: Random;

  atomCount = 0;
  /** Whether the empty clause has been derived, without any assumption. */
  refuted = false;
  /** Scratch marks by literal. Whoever sets some clears them before anyone else runs. */
  marks = new Uint8Array(0);

  private atomCapacity = 0;
  private readonly growingParts: Growable[];
  private settledFacts = 0;

  constructor(
    readonly options: EngineOptions,
    log?: ProofLog,
  ) {
    this.proof = new Proof(log);
    this.clauses = new Clauses(this.proof);
    this.housekeeping = new Housekeeping(this);
    this.constraints = new Constraints(this.trail, this.clauses.arena, this.statistics);
    this.random = new Random(options.seed);
    this.growingParts = [
      this.trail,
      this.domains,
      this.exclusions,
      this.masks,
      this.removals,
      this.clauses,
      this.constraints,
    ];
  }

  /** A tick takes longer where the state does not fit the caches, so slices are shorter there. */
  get ticksPerSlice(): number {
    return this.atomCount > MOST_CACHED_ATOMS ? TICKS_PER_SLICE / 5 : TICKS_PER_SLICE;
  }

  effort(budget: Budget, ticks: number): Effort {
    return new Effort(this.statistics, budget, ticks, this.ticksPerSlice);
  }

  /** Has the part grow with the problem. All growth by atoms happens here, between searches. */
  register(part: Growable): void {
    this.growingParts.push(part);
    part.grow(this.atomCapacity);
  }

  setAtomCount(atomCount: number): void {
    this.atomCount = atomCount;
    if (atomCount <= this.atomCapacity) {
      return;
    }
    this.atomCapacity = grownCapacity(this.atomCapacity, atomCount);
    this.kernel.run(this, this.growParts);
  }

  private growParts(): void {
    this.marks = resized(this.marks, 2 * this.atomCapacity);
    for (let index = 0; index < this.growingParts.length; index++) {
      this.growingParts[index].grow(this.atomCapacity);
    }
  }

  backtrack(level: number): void {
    this.constraints.backtrack(level);
    this.masks.backtrack(level);
    this.trail.backtrack(level);
  }

  markClause(clause: ClauseRef, mark: number): void {
    const { arena } = this.clauses;
    for (let slot = clause; slot < clause + arena.size(clause); slot++) {
      this.marks[arena.memory[slot]] = mark;
    }
  }

  /** Adds a clause of any size at the root. A long one's reference is given, and not yet watched. */
  addClause(literals: Int32Array, size: number): ClauseRef {
    if (size > 2) {
      return this.clauses.arena.add(literals, size);
    }
    if (size === 2) {
      this.clauses.addBinary(literals[0], literals[1]);
    } else if (size === 1) {
      this.addFact(literals[0]);
    } else {
      this.refute();
    }
    return NO_CLAUSE;
  }

  /** Likewise for a clause that is new to the proof. */
  addDerivedClause(literals: IntVector): ClauseRef {
    const { items, length } = literals;
    if (length > 0) {
      this.proof.add(items, 0, length);
    }
    return this.addClause(items, length);
  }

  /** Puts a derived clause, which is no longer, in a long clause's place. */
  replaceClause(clause: ClauseRef, literals: IntVector): void {
    if (literals.length > 2) {
      this.clauses.overwrite(clause, literals);
    } else {
      this.addDerivedClause(literals);
      this.clauses.delete(clause);
    }
  }

  /** Asserts, at the root, a literal that the proof can derive by propagation. */
  addFact(literal: Lit): void {
    if (!this.trail.imply(literal, NO_REASON)) {
      this.refute();
    }
  }

  refute(): void {
    if (!this.refuted) {
      this.refuted = true;
      this.proof.addEmpty();
    }
  }

  /** Logs the root's propagated literals as units, after which their reasons may be deleted. */
  settleFacts(): void {
    const trail = this.trail;
    const end = trail.endOfLevel(0);
    for (; this.settledFacts < end; this.settledFacts++) {
      const literal = trail.literals[this.settledFacts];
      if (trail.reasonOf(atomOf(literal)) !== NO_REASON) {
        this.proof.addUnit(literal);
        trail.setReason(atomOf(literal), NO_REASON);
      }
    }
  }
}
