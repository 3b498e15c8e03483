import type { Graph } from '../problem/graph.js';
import type { SizeRange } from './random-clauses.js';

export type GraphReader = (path: string) => Promise<Graph>;

/** One argument of a family. */
export interface Parameter<Value> {
  /** What it takes, in words. */
  readonly expected: string;
  readonly isOptional?: true;
  /** Gives nothing if the word is not what it takes. */
  read(word: string, readGraph: GraphReader): Value | undefined | Promise<Value>;
}

export function whole(least: number, most = Infinity): Parameter<number> {
  return {
    expected: `a whole number ${most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`}`,
    read(word) {
      const number = /^\d+(e\d+)?$/i.test(word) ? Number(word) : NaN;
      return Number.isFinite(number) && number >= least && number <= most ? number : undefined;
    },
  };
}

export function optional<Value>(parameter: Parameter<Value>): Parameter<Value | undefined> {
  return { ...parameter, isOptional: true };
}

export const SIZES: Parameter<SizeRange> = {
  expected: 'a whole number of 2 or more, or a range of them such as 2..8',
  read(word) {
    const [, first, last = first] = /^(\d+)(?:\.\.(\d+))?$/.exec(word) ?? [];
    const sizes = { least: Number(first), most: Number(last) };
    return sizes.least >= 2 && sizes.least <= sizes.most ? sizes : undefined;
  },
};

export const GRAPH: Parameter<Graph> = {
  expected: 'a graph file',
  read: (path, readGraph) => readGraph(path),
};
