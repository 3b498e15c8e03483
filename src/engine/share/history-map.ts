import { negative, positive } from '../../base/literal.js';
import { NEGATIVE, type Phases } from '../branch/phases.js';
import type { State } from '../state/state.js';

const BLOCKS = 10;
const LEVELS = 4;
const CONFLICTS_BETWEEN_MOVES = 50_000;

export const HISTORY_CELLS = LEVELS ** BLOCKS;

/**
 * Keeps engines from searching where others have been (Moon and Inaba 2016). The atoms fall into
 * blocks, and a cell of the map says roughly what share of each block's saved values is true.
 */
export class HistoryMap {
  private dueAt: number;

  /** All engines count their visits in the same array. */
  constructor(
    private readonly visits: Int32Array,
    private readonly interval = CONFLICTS_BETWEEN_MOVES,
  ) {
    this.dueAt = interval;
  }

  /** When it is time, counts a visit, and moves to the least visited neighbor if that has fewer. */
  steer(state: State, phases: Phases): void {
    const { statistics, atomCount, random } = state;
    if (statistics.conflicts < this.dueAt) {
      return;
    }
    this.dueAt = statistics.conflicts + this.interval;
    const blocks = Array.from({ length: BLOCKS }, (_, block) => ({
      start: Math.floor((block * atomCount) / BLOCKS),
      end: Math.floor(((block + 1) * atomCount) / BLOCKS),
    }));
    const levels = blocks.map(({ start, end }) => levelOf(phases.saved.subarray(start, end)));
    const cell = levels.reduceRight((sum, level) => sum * LEVELS + level, 0);
    const moves = levels.flatMap((level, block) =>
      [-1, 1]
        .filter((step) => level + step >= 0 && level + step < LEVELS)
        .map((step) => ({ block, step, visits: this.visits[cell + step * LEVELS ** block] })),
    );
    random.shuffle(moves);
    const best = moves.reduce((least, move) => (move.visits < least.visits ? move : least));
    if (best.visits < Atomics.add(this.visits, cell, 1)) {
      const { start, end } = blocks[best.block];
      const share = (levels[best.block] + best.step + 0.5) / LEVELS;
      moveShare(state, phases, start, end, share);
    }
  }
}

function shareOfTrue(saved: Int8Array): number {
  return saved.filter((phase) => phase !== NEGATIVE).length / Math.max(saved.length, 1);
}

function levelOf(saved: Int8Array): number {
  return Math.min(LEVELS - 1, Math.floor(LEVELS * shareOfTrue(saved)));
}

/** Flips saved values at random, all one way, so that about this share of them is true. */
function moveShare(
  { random }: State,
  phases: Phases,
  start: number,
  end: number,
  share: number,
): void {
  const present = shareOfTrue(phases.saved.subarray(start, end));
  const rises = share > present;
  const odds = rises ? (share - present) / (1 - present) : (present - share) / present;
  for (let atom = start; atom < end; atom++) {
    if (random.fraction() < odds) {
      phases.prefer(rises ? positive(atom) : negative(atom));
    }
  }
}
