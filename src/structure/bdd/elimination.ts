import type { Effort } from '../../base/effort.js';
import type { Random } from '../../base/random.js';
import type { Work } from '../../base/work.js';
import { GAVE_UP, MAX_NODES, type Conjoiner } from './conjoiner.js';
import { findLink, type Link } from './implied-links.js';
import type { Edge, Level } from './nodes.js';
import type { Piece, Pool } from './pool.js';

/** How many nodes an attempt may make on the way, for each that its result may have. */
const SCRATCH_FACTOR = 8;
const FIRST_COLLECTION = 4096;

export interface Reach {
  readonly rounds: number;
  /** A variable stays if its pieces have more nodes than this. */
  readonly maxSize: number;
}

/** Quantifies variables out of a pool, in rounds that allow ever more growth. */
export class Elimination {
  /** Pieces that may imply a unit or an equivalence. */
  private readonly unexamined: Piece[];
  private nextCollection = FIRST_COLLECTION;

  constructor(
    private readonly pool: Pool,
    private readonly conjoiner: Conjoiner,
    private readonly random: Random,
    private readonly effort: Effort,
  ) {
    this.unexamined = pool.livePieces();
  }

  /** In round r, from 0, a variable goes if that adds at most 2^r - 1 nodes. */
  *run({ rounds, maxSize }: Reach): Work<void> {
    const { pool } = this;
    const candidates = pool.candidates;
    for (let round = 0; round < rounds && 2 ** round < MAX_NODES && !this.isOver; round++) {
      pool.isPinned.forEach((_, level) => pool.nominate(level));
      while (candidates.size > 0 && !this.isOver) {
        this.collectIfDue();
        const piece = this.unexamined.pop();
        if (piece !== undefined) {
          yield* this.examine(piece);
        } else if (pool.totalSize(candidates.top()) <= maxSize) {
          yield* this.eliminate(candidates.pop(), 2 ** round - 1);
        } else {
          break;
        }
        if (this.effort.takePause()) {
          yield;
        }
      }
    }
  }

  private get isOver(): boolean {
    return this.pool.isRefuted || this.effort.isSpent || this.conjoiner.effort.isSpent;
  }

  private *eliminate(level: Level, growth: number): Work<void> {
    const { pool, conjoiner } = this;
    const pieces = pool.piecesWith(level).sort((first, second) => first.size - second.size);
    if (pieces.length === 0) {
      return;
    }
    const allowed = pool.totalSize(level) + growth;
    conjoiner.nodeLimit = Math.min(MAX_NODES, conjoiner.nodes.count + SCRATCH_FACTOR * allowed);
    const edges = pieces.map((piece) => piece.edge);
    const result = yield* conjoiner.andAll(edges, level);
    conjoiner.nodeLimit = MAX_NODES;
    this.effort.spend(pieces.length);
    if (result === GAVE_UP) {
      return;
    }
    const shape = conjoiner.nodes.shapeOf(result);
    this.effort.spend(shape.size);
    if (shape.size <= allowed) {
      pool.remove(level, pieces);
      this.unexamined.push(pool.add(result, undefined, shape));
    }
  }

  private *examine(piece: Piece): Work<void> {
    if (piece.isLive) {
      const link = yield* findLink(piece, this.pool.isPinned, this.conjoiner, this.random);
      if (link !== undefined) {
        yield* this.substitute(link);
      }
    }
  }

  /** The link determines its variable, so each piece can lose that on its own. */
  private *substitute(link: Link): Work<void> {
    const pool = this.pool;
    const results: Edge[] = [];
    for (const piece of pool.piecesWith(link.level)) {
      results.push(yield* this.conjoiner.and(piece.edge, link.edge, link.level));
      this.effort.spend(piece.size);
    }
    if (!results.includes(GAVE_UP)) {
      pool.remove(link.level, [link]);
      results.forEach((edge) => this.unexamined.push(pool.add(edge)));
    }
  }

  private collectIfDue(): void {
    const nodes = this.conjoiner.nodes;
    if (nodes.count > this.nextCollection) {
      this.effort.spend(nodes.count);
      this.pool.collectGarbage();
      this.conjoiner.forget();
      // Near the limit, what is left must not be collected again at every step.
      const room = Math.min(2 * nodes.count, (MAX_NODES - nodes.count) / 2);
      this.nextCollection = nodes.count + Math.max(room, nodes.count / 8, FIRST_COLLECTION);
    }
  }
}
