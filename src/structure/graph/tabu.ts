import type { Effort } from '../../base/effort.js';
import { IntLists } from '../../base/int-lists.js';
import { IntVector } from '../../base/int-vector.js';
import type { Random } from '../../base/random.js';
import type { Work } from '../../base/work.js';
import type { Vertex } from '../../problem/graph.js';
import type { Adjacency } from './adjacency.js';

/** A vertex may not return to a color for a random while, plus a share of the clashing vertices. */
const FREE_TENURE = { spread: 10, perClash: 0.6 };
/** Vertices with few choices would soon have all their moves barred. */
const LISTED_TENURE = { spread: 5, perClash: 0.2 };
/** Now and then a move is barred for much longer, which ends the cycles of short tenures. */
const LONG_TENURE_ODDS = 50;
const LONG_TENURE = 500;
const ABSENT = -1;

interface ColoringTask {
  readonly graph: Adjacency;
  readonly colorCount: number;
  /** The colors to start from. Those that are too high are replaced. */
  readonly guess: Int32Array;
  /** By vertex, the colors that it may take, its guess among them. All, when left out. */
  readonly choices?: readonly (readonly number[])[];
}

/**
 * Looks for a coloring by tabu search (Hertz and de Werra 1987; tenure of Galinier and Hao 1999).
 * Gives nothing once the effort is spent.
 */
export function* tabuSearch(
  task: ColoringTask,
  random: Random,
  effort: Effort,
): Work<Int32Array | undefined> {
  const search = new TabuSearch(task, random);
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
  private readonly graph: Adjacency;
  private readonly colorCount: number;
  private readonly tenure: typeof FREE_TENURE;
  /** By vertex. */
  private readonly moves = new IntLists();
  /** By move, how many of the vertex's neighbors have the color. */
  private readonly rivals: Int32Array;
  private readonly barredUntil: Float64Array;
  /** The vertices that share their color with a neighbor, and where each is in that list. */
  private readonly clashing = new IntVector();
  private readonly places: Int32Array;
  private readonly bestMoves = new IntVector();
  private steps = 0;
  private movesScanned = 0;
  /** How many more edges clash than at the best moment so far. */
  private excess = 0;

  constructor(
    { graph, colorCount, guess, choices }: ColoringTask,
    private readonly random: Random,
  ) {
    this.graph = graph;
    this.colorCount = colorCount;
    this.tenure = choices ? LISTED_TENURE : FREE_TENURE;
    const allColors = [...Array(colorCount).keys()];
    guess.forEach((_, vertex) => {
      this.moves.add((choices?.[vertex] ?? allColors).map((color) => vertex * colorCount + color));
    });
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
    this.steps++;
    const change = this.findBestMoves();
    const scanned = this.movesScanned >> 1;
    if (bestMoves.length === 0) {
      return 1 + scanned;
    }
    const move = bestMoves.items[random.below(bestMoves.length)];
    const vertex = Math.floor(move / colorCount);
    const spread = random.below(LONG_TENURE_ODDS) === 0 ? LONG_TENURE : this.tenure.spread;
    const tenure = random.below(spread) + this.tenure.perClash * this.clashing.length;
    this.barredUntil[vertex * colorCount + this.colors[vertex]] = this.steps + 1 + tenure;
    this.excess = Math.max(0, this.excess + change);
    this.recolor(vertex, move % colorCount);
    return scanned + this.graph.degree(vertex);
  }

  /** Gives the change in clashing edges. A barred move is allowed if it sets a record. */
  private findBestMoves(): number {
    const { bestMoves, clashing, colorCount, colors, rivals, barredUntil, steps, excess } = this;
    let bestChange = this.graph.vertexCount;
    const moves = this.moves.entries.items;
    bestMoves.clear();
    this.movesScanned = 0;
    for (let place = 0; place < clashing.length; place++) {
      const vertex = clashing.items[place];
      const start = this.moves.start(vertex);
      const end = this.moves.end(vertex);
      const stay = vertex * colorCount + colors[vertex];
      const present = rivals[stay];
      this.movesScanned += end - start;
      for (let index = start; index < end; index++) {
        const move = moves[index];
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
