import type { Cube } from '../../queries/cubes/splitter.js';
import { liesWithin } from '../cube.js';
import type { Task } from './hand.js';

/** How cubes are given out. */
export interface CubePolicy {
  readonly bestFirst: boolean;
  /** About how many cubes the whole space is split into at first. */
  readonly firstParts: number;
  /** Conflicts that one of those may take before it is split again. */
  readonly allowance: number;
}

/** A cube that nobody has refuted yet. */
export interface OpenCube {
  readonly cube: Cube;
  /** The conflicts that it may take in all. */
  readonly allowance: number;
  readonly spent: number;
  /** The conflicts of its next try, under best-first. */
  readonly slice: number;
  readonly promise: number;
}

/** The allowance of the whole space, and of no other cube. */
const SPLIT_AT_ONCE = 0;
const LATER_PARTS = 8;
/** Parts get more than their whole did, so that splitting slows down where it does not help. */
const ALLOWANCE_GROWTH = 2;
const FIRST_SLICE = 100;
const SLICE_GROWTH = 1.1;

/**
 * The cubes that wait for a hand. With those that are out, they hold every model that the first one
 * held. The newest goes first, or under best-first the most promising.
 */
export class CubeAgenda {
  private waiting: OpenCube[];

  constructor(
    whole: Cube,
    private readonly policy: CubePolicy,
  ) {
    this.waiting = [untried(whole, SPLIT_AT_ONCE)];
  }

  take(): OpenCube | undefined {
    const { waiting } = this;
    let best = waiting.length - 1;
    for (let index = best - 1; index >= 0 && waiting[best].promise < Infinity; index--) {
      if (waiting[index].promise > waiting[best].promise) {
        best = index;
      }
    }
    return waiting.splice(best, 1).at(0);
  }

  taskFor({ cube, allowance, spent, slice }: OpenCube): Task {
    if (this.policy.bestFirst && spent + slice < allowance) {
      return { kind: 'try', cube, conflicts: slice };
    }
    const parts = allowance === SPLIT_AT_ONCE ? this.policy.firstParts : LATER_PARTS;
    return { kind: 'conquer', cube, conflicts: allowance - spent, parts };
  }

  putBack(open: OpenCube, promise: number): void {
    const slice = Math.round(open.slice * SLICE_GROWTH);
    this.waiting.push({ ...open, spent: open.spent + open.slice, slice, promise });
  }

  /** For a cube on which no work was done. */
  giveBack(open: OpenCube): void {
    this.waiting.push(open);
  }

  /** The first of the parts goes first. */
  addParts(whole: OpenCube, parts: readonly Cube[]): void {
    const allowance = Math.max(this.policy.allowance, ALLOWANCE_GROWTH * whole.allowance);
    for (const cube of parts.toReversed()) {
      this.waiting.push(untried(cube, allowance));
    }
  }

  /** No model has all the literals of the core. */
  dropRefuted(core: Cube): void {
    this.waiting = this.waiting.filter(({ cube }) => !liesWithin(cube, core));
  }
}

function untried(cube: Cube, allowance: number): OpenCube {
  return { cube, allowance, spent: 0, slice: FIRST_SLICE, promise: Infinity };
}
