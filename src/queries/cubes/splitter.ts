import type { Budget } from '../../base/budget.js';
import type { Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { Lookahead } from '../../engine/lookahead/lookahead.js';
import type { EngineOptions } from '../../engine/options.js';
import type { Problem } from '../../problem/problem.js';

/** The assignments in which all these literals hold. The empty cube is the whole space. */
export type Cube = readonly Lit[];

/** Each assignment in the cube that was split lies in exactly one of these. */
export interface Split {
  /** Those that look hardest come first. If there are none, the whole cube is refuted. */
  readonly open: Cube[];
  /** Lookahead has shown that these hold no model. */
  readonly refuted: Cube[];
}

interface Leaf {
  readonly cube: Cube;
  /** A guess at its part of the work. */
  readonly share: number;
}

/** Lookahead may refute cubes as fast as it makes them. It gives up at this many per open one wanted. */
const MAX_STEPS_PER_CUBE = 4;

/** Divides cubes by lookahead. It loads its own copy of the problem when it is first used. */
export class Splitter {
  private readonly lookahead: Lookahead;

  constructor(problem: Problem, options: EngineOptions) {
    this.lookahead = new Lookahead(problem, options);
  }

  /**
   * Divides the part that looks hardest until about `count` are open; for 2, on one variable. A cube
   * comes back whole if the budget stops, or if propagation leaves nothing in it to decide.
   */
  *split(cube: Cube, count: number, budget: Budget): Work<Split> {
    const leaves: Leaf[] = [{ cube, share: 1 }];
    const undivided: Cube[] = [];
    const refuted: Cube[] = [];
    for (let step = 0; step < MAX_STEPS_PER_CUBE * count; step++) {
      if (leaves.length === 0 || leaves.length + undivided.length >= count || budget.stopped) {
        break;
      }
      const leaf = leaves.pop()!;
      const branching = yield* this.lookahead.branch(leaf.cube, budget);
      if (branching === 'refuted') {
        refuted.push(leaf.cube);
      } else if (branching === 'undivided') {
        undivided.push(leaf.cube);
      } else {
        for (const { literal, isRefuted, share } of branching) {
          const part = [...leaf.cube, literal];
          if (isRefuted) {
            refuted.push(part);
          } else {
            insertByShare(leaves, { cube: part, share: leaf.share * share });
          }
        }
      }
      yield;
    }
    return { open: [...leaves.reverse().map((leaf) => leaf.cube), ...undivided], refuted };
  }
}

/** The largest share stays last. */
function insertByShare(leaves: Leaf[], leaf: Leaf): void {
  const smaller = leaves.findLastIndex(({ share }) => share <= leaf.share);
  leaves.splice(smaller + 1, 0, leaf);
}
