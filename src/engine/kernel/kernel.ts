import { InternalError } from '../../base/errors.js';
import type { State } from '../state/state.js';
import { Machine, NOT_RUN } from './machine.js';

/** Below this sum of size and ticks, setting a machine up costs more than it saves. */
export const LEAST_WORK = 60_000;
/** Larger problems wait for memory more than for code, and cannot afford copies of their arrays. */
const MOST_SLOTS = 32_000_000;
const SLOTS_PER_ATOM = 40;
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

  checkIntact(): void {
    if (this.isRunning) {
      throw new InternalError('this solver cannot be used after the error that it threw earlier');
    }
  }

  private readyMachine(): Machine | undefined {
    const { options, clauses, constraints, atomCount, statistics } = this.state;
    const { arena, watches, binaries } = clauses;
    const listSlots = watches.used + SLOTS_PER_BINARY_ENTRY * binaries.used;
    const slots = arena.end + listSlots + SLOTS_PER_ATOM * atomCount;
    const isTooLarge = slots > MOST_SLOTS || constraints.count > MOST_PROPAGATORS;
    if (isTooLarge || options.webAssembly === 'never') {
      this.giveUp();
    }
    const work = arena.end + binaries.used + statistics.ticks;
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
