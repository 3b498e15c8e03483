import { InternalError } from '../../base/errors.js';
import type { IntLists } from '../../base/int-lists.js';
import { Machine, NOT_RUN } from '../kernel/machine.js';
import type { State } from './state.js';

/** Below this sum of size and ticks, setting a machine up costs more than it saves. */
export const LEAST_WORK = 60_000;
const TRIFLE = 5000;
/** Larger problems wait for memory more than for code, and cannot afford copies of their arrays. */
const MOST_SLOTS = 32_000_000;
const SLOTS_PER_ATOM = 70;
/** A header and two watches. */
const SLOTS_PER_CLAUSE = 7;
/** Moving out takes a while, so a problem that has moved in may grow by this factor. */
const TOLERANCE = 1.5;
/** Elimination moves binary clauses into the arena, where they take more room. */
const SLOTS_PER_BINARY_ENTRY = 3;
/** Each one is copied in and out on every call. */
const MOST_PROPAGATORS = 2000;

/**
 * Runs the engine's hot methods as WebAssembly, which the build compiles from their TypeScript, or
 * else as they are. Either way the search is the same, step for step.
 */
export class Kernel {
  private machine: Machine | undefined;
  private hasGivenUp = false;
  private expectedSlots = 0;
  /** Stays true if compiled code throws, which leaves arrays and fields out of step. */
  private isRunning = false;

  constructor(private readonly state: State) {}

  /**
   * The kernel takes over every typed array within the method's reach. So none may belong to a
   * problem, a module or a second field, and the caller must load them again afterward.
   */
  run<Given extends unknown[], Result>(
    receiver: object,
    method: (...given: Given) => Result,
    ...given: Given
  ): Result {
    this.checkIntact();
    const machine = this.readyMachine();
    if (machine !== undefined) {
      this.isRunning = true;
      const result = machine.call(method.name, [receiver, ...given]);
      this.isRunning = false;
      if (result !== NOT_RUN) {
        this.state.statistics.compiledCalls++;
        return result as Result;
      }
      this.giveUp();
    }
    return method.apply(receiver, given);
  }

  /** Whether a pass over this many integers takes less time than handing the state over. */
  isTrifle(slots: number): boolean {
    return slots < Math.min(TRIFLE, this.state.options.slice);
  }

  /** Says what is about to be loaded, so that the arrays begin where they will stay. */
  expect(clauses: IntLists): void {
    const slots = clauses.entries.length + SLOTS_PER_CLAUSE * clauses.count;
    this.expectedSlots = Math.max(this.expectedSlots, slots);
  }

  checkIntact(): void {
    if (this.isRunning) {
      throw new InternalError('this solver cannot be used after the error that it threw earlier');
    }
  }

  private readyMachine(): Machine | undefined {
    const { options, clauses, constraints, atomCount, statistics } = this.state;
    const { arena, watches, binaries } = clauses;
    const listSlots = watches.used + SLOTS_PER_BINARY_ENTRY * binaries.used;
    const slots = Math.max(arena.end + listSlots, this.expectedSlots) + SLOTS_PER_ATOM * atomCount;
    const mostSlots = this.machine === undefined ? MOST_SLOTS : TOLERANCE * MOST_SLOTS;
    const isTooLarge = slots > mostSlots || constraints.count > MOST_PROPAGATORS;
    if (isTooLarge || options.webAssembly === 'never') {
      this.giveUp();
    }
    const work = Math.max(arena.end + binaries.used, this.expectedSlots) + statistics.ticks;
    const isWanted = options.webAssembly === 'always' || work >= LEAST_WORK;
    if (isWanted && !this.hasGivenUp) {
      this.machine ??= Machine.create();
      this.hasGivenUp = this.machine === undefined;
    }
    return this.machine;
  }

  private giveUp(): void {
    this.machine?.retire();
    this.machine = undefined;
    this.hasGivenUp = true;
  }
}
