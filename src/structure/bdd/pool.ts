import { MaxHeap } from '../../base/max-heap.js';
import type { Problem } from '../../problem/problem.js';
import { ALWAYS, NEVER, type Edge, type Level, type Nodes, type Shape } from './nodes.js';

/** One conjunct of the problem. */
export interface Piece extends Shape {
  edge: Edge;
  isLive: boolean;
  /** For a piece of the input: adds the constraints that it was made of. */
  readonly copyTo: ((target: Problem) => void) | undefined;
}

/** A variable that is gone, and what its value must satisfy. */
interface Removal {
  readonly level: Level;
  readonly conditions: readonly { edge: Edge }[];
}

/** The problem as a conjunction of diagrams, with what it takes to rebuild a model of the input. */
export class Pool {
  isRefuted = false;
  /** The variables to try next, the one whose pieces have the fewest nodes on top. */
  readonly candidates = new MaxHeap();
  private pieces: Piece[] = [];
  /** By level. Dead pieces are weeded out on the way. */
  private readonly occurrences: Piece[][];
  private readonly removals: Removal[] = [];

  /** `isPinned` marks the levels that something outside the pool constrains too. */
  constructor(
    private readonly nodes: Nodes,
    readonly isPinned: Uint8Array,
  ) {
    this.occurrences = Array.from(isPinned, () => []);
    this.candidates.grow(isPinned.length);
  }

  get removedLevels(): Level[] {
    return this.removals.map(({ level }) => level);
  }

  livePieces(): Piece[] {
    this.pieces = this.pieces.filter((piece) => piece.isLive);
    return [...this.pieces];
  }

  piecesWith(level: Level): Piece[] {
    this.occurrences[level] = this.occurrences[level].filter((piece) => piece.isLive);
    return [...this.occurrences[level]];
  }

  totalSize(level: Level): number {
    return -this.candidates.score(level);
  }

  add(edge: Edge, copyTo?: Piece['copyTo'], { size, support } = this.nodes.shapeOf(edge)): Piece {
    const piece = { edge, size, support, isLive: edge !== ALWAYS, copyTo };
    this.isRefuted ||= edge === NEVER;
    this.pieces.push(piece);
    for (const level of support) {
      this.occurrences[level].push(piece);
    }
    this.rescore(piece, -size);
    return piece;
  }

  /** Takes out a variable with all its pieces. A model must give it a value that fits `conditions`. */
  remove(level: Level, conditions: Removal['conditions']): void {
    for (const piece of this.piecesWith(level)) {
      piece.isLive = false;
      this.rescore(piece, piece.size);
    }
    this.occurrences[level] = [];
    this.removals.push({ level, conditions: conditions.map(({ edge }) => ({ edge })) });
  }

  nominate(level: Level): void {
    if (!this.isPinned[level] && this.totalSize(level) > 0 && !this.candidates.has(level)) {
      this.candidates.insert(level);
    }
  }

  collectGarbage(): void {
    const conditions = this.removals.flatMap((removal) => removal.conditions);
    this.nodes.keepOnly([...this.livePieces(), ...conditions]);
  }

  /** Turns values, by level, that satisfy the live pieces into values that satisfy the input. */
  extend(values: Uint8Array): void {
    for (let index = this.removals.length - 1; index >= 0; index--) {
      const { level, conditions } = this.removals[index];
      if (!conditions.every(({ edge }) => this.nodes.holds(edge, values))) {
        values[level] ^= 1;
      }
    }
  }

  private rescore({ support }: Piece, change: number): void {
    for (const level of support) {
      this.candidates.setScore(level, this.candidates.score(level) + change);
      this.nominate(level);
    }
  }
}
