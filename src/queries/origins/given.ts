import type { Problem } from '../../problem/problem.js';

/** How many constraints of each kind a reader made. They come first in the problem's lists. */
export type Given = Readonly<Record<ListName | 'gates', number>>;

/** The lists that a line of a file can add to. */
export const LIST_NAMES = ['clauses', 'xors', 'atLeasts'] as const;
export type ListName = (typeof LIST_NAMES)[number];

/** A constraint that a reader made, by its place in one of the problem's lists. */
export interface Part {
  readonly list: ListName;
  readonly index: number;
}

/** How the user would refer to something that they required. */
export interface Origin {
  readonly label?: string;
  readonly line?: number;
  readonly text?: string;
  readonly instance?: string;
}

/** One constraint of the input, and what a reader made of it. */
export interface Written {
  readonly parts: readonly Part[];
  readonly origin: Origin;
}

export const CONSTRAINTS_PER_PAUSE = 1000;

/** Nothing may have been lowered into the problem yet. */
export function countGiven({ clauses, xors, atLeasts, gates }: Problem): Given {
  return {
    clauses: clauses.count,
    xors: xors.count,
    atLeasts: atLeasts.length,
    gates: gates.count,
  };
}
