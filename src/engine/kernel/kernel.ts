import type { State } from '../state/state.js';
import { Machine, NOT_RUN } from './machine.js';

/** Below this sum of size and ticks, setting a machine up costs more than it saves. */
const LEAST_WORK = 30_000;
/** Larger problems wait for memory more than for code, and cannot afford copies of their arrays. */
const MOST_SLOTS = 32_000_000;
const SLOTS_PER_ATOM = 40;
/** Each one is copied in and out on every call. */
const MOST_PROPAGATORS = 500;

/**
 * Runs the engine's hot methods as WebAssembly, which the build compiles from their TypeScript, or
 * else as they are. Either way the search is the same, step for step.
 */
export class Kernel {
  private machine: Machine | undefined;
  private isAvailable = true;

  constructor(private readonly state: State) {}

  /** Any typed array within the method's reach may be replaced, so load it again afterward. */
  run<Given extends unknown[], Result>(
    receiver: object,
    method: (...given: Given) => Result,
    ...given: Given
  ): Result {
    const machine = this.pays() ? this.readyMachine() : undefined;
    const result = machine ? machine.call(method.name, [receiver, ...given]) : NOT_RUN;
    if (result === NOT_RUN) {
      return method.apply(receiver, given);
    }
    this.state.statistics.compiledCalls++;
    return result as Result;
  }

  private pays(): boolean {
    const { options, clauses, constraints, atomCount, statistics } = this.state;
    const { arena, watches, binaries } = clauses;
    const slots = arena.end + watches.used + binaries.used + SLOTS_PER_ATOM * atomCount;
    if (options.webAssembly !== 'auto') {
      return options.webAssembly === 'always';
    }
    const isWorthSetUp = slots + statistics.ticks >= LEAST_WORK;
    return isWorthSetUp && slots <= MOST_SLOTS && constraints.count <= MOST_PROPAGATORS;
  }

  private readyMachine(): Machine | undefined {
    if (this.isAvailable && this.machine === undefined) {
      this.machine = Machine.create();
      this.isAvailable = this.machine !== undefined;
    }
    return this.machine;
  }
}
