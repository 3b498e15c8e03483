import type { Cube } from '../queries/cubes/splitter.js';

/** Whether the inner cube has all the literals of the outer one. */
export function liesWithin(inner: Cube, outer: Cube): boolean {
  // Cubes of one problem begin alike, and differ toward their ends.
  return outer.findLast((literal) => !inner.includes(literal)) === undefined;
}
