import type { Effort } from '../../../base/effort.js';
import { IntVector } from '../../../base/int-vector.js';
import type { Random } from '../../../base/random.js';
import type { Work } from '../../../base/work.js';
import type { Vertex } from '../../../problem/graph.js';
import type { Adjacency } from './adjacency.js';

/** A vertex may not return to a color for a random while, plus a share of the clashing vertices. */
const RANDOM_TENURE = 10;
const TENURE_PER_CLASH = 0.6;
/** Now and then a move is barred for much longer, which ends the cycles of short tenures. */
const LONG_TENURE_ODDS = 50;
const LONG_TENURE = 500;
const ABSENT = -1;

/**
 * Looks for a coloring by tabu search (Hertz and de Werra 1987; tenure of Galinier and Hao 1999).
 * The first guess may use too many colors. Gives nothing once the effort is spent.
 */
export function* tabuSearch(
  graph: Adjacency,
  colorCount: number,
  guess: Int32Array,
  random: Random,
  effort: Effort,
): Work<Int32Array | undefined> {
  const search = new TabuSearch(graph, colorCount, guess, random);
  while (!search.isProper) {
    if (effort.isSpent) {
      return undefined;
    }
    effort.spend(search.step());
    if (effort.takePause()) {
      yield;
    }
  }
  return search.colors;
}

/** A move is `vertex * colorCount + color`. */
class TabuSearch {
  readonly colors: Int32Array;
  /** By move, how many of the vertex's neighbors have the color. */
  private readonly rivals: Int32Array;
  private readonly barredUntil: Float64Array;
  /** The vertices that share their color with a neighbor, and where each is in that list. */
  private readonly clashing = new IntVector();
  private readonly places: Int32Array;
  private readonly bestMoves = new IntVector();
  private steps = 0;
  /** How many more edges clash than at the best moment so far. */
  private excess = 0;

  constructor(
    private readonly graph: Adjacency,
    private readonly colorCount: number,
    guess: Int32Array,
    private readonly random: Random,
  ) {
    this.colors = guess.map((color) => (color < colorCount ? color : random.below(colorCount)));
    this.rivals = new Int32Array(graph.vertexCount * colorCount);
    this.barredUntil = new Float64Array(this.rivals.length);
    this.places = new Int32Array(graph.vertexCount).fill(ABSENT);
    this.colors.forEach((color, vertex) => {
      for (const neighbor of graph.around(vertex)) {
        this.rivals[neighbor * colorCount + color]++;
      }
    });
    this.colors.forEach((_, vertex) => this.review(vertex));
  }

  get isProper(): boolean {
    return this.clashing.length === 0;
  }

  /** Makes one of the best moves that are allowed, and gives the ticks that it took. */
  step(): number {
    const { bestMoves, colorCount, random } = this;
    const scanned = (this.clashing.length * colorCount) >> 1;
    this.steps++;
    const change = this.findBestMoves();
    if (bestMoves.length === 0) {
      return 1 + scanned;
    }
    const move = bestMoves.items[random.below(bestMoves.length)];
    const vertex = Math.floor(move / colorCount);
    const spread = random.below(LONG_TENURE_ODDS) === 0 ? LONG_TENURE : RANDOM_TENURE;
    const tenure = random.below(spread) + TENURE_PER_CLASH * this.clashing.length;
    this.barredUntil[vertex * colorCount + this.colors[vertex]] = this.steps + tenure;
    this.excess = Math.max(0, this.excess + change);
    this.recolor(vertex, move % colorCount);
    return scanned + this.graph.degree(vertex);
  }

  /** Gives the change in clashing edges. A barred move is allowed if it sets a record. */
  private findBestMoves(): number {
    const { bestMoves, clashing, colorCount, colors, rivals, barredUntil, steps, excess } = this;
    let bestChange = this.graph.vertexCount;
    bestMoves.clear();
    for (let place = 0; place < clashing.length; place++) {
      const vertex = clashing.items[place];
      const first = vertex * colorCount;
      const stay = first + colors[vertex];
      const present = rivals[stay];
      for (let move = first; move < first + colorCount; move++) {
        const change = rivals[move] - present;
        if (change > bestChange || move === stay) {
          continue;
        }
        if (barredUntil[move] < steps || excess + change < 0) {
          if (change < bestChange) {
            bestChange = change;
            bestMoves.clear();
          }
          bestMoves.push(move);
        }
      }
    }
    return bestChange;
  }

  private recolor(vertex: Vertex, color: number): void {
    const { colors, colorCount, rivals } = this;
    const { starts, neighbors } = this.graph;
    const former = colors[vertex];
    colors[vertex] = color;
    for (let slot = starts[vertex]; slot < starts[vertex + 1]; slot++) {
      const neighbor = neighbors[slot];
      rivals[neighbor * colorCount + former]--;
      rivals[neighbor * colorCount + color]++;
      if (colors[neighbor] === former || colors[neighbor] === color) {
        this.review(neighbor);
      }
    }
    this.review(vertex);
  }

  /** Keeps the list of clashing vertices true of this one. */
  private review(vertex: Vertex): void {
    const { clashing, places } = this;
    const clashes = this.rivals[vertex * this.colorCount + this.colors[vertex]] > 0;
    if (clashes && places[vertex] === ABSENT) {
      places[vertex] = clashing.length;
      clashing.push(vertex);
    } else if (!clashes && places[vertex] !== ABSENT) {
      const last = clashing.pop();
      clashing.items[places[vertex]] = last;
      places[last] = places[vertex];
      places[vertex] = ABSENT;
    }
  }
}
