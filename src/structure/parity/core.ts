import type { Equation } from '../../base/equations.js';
import { IntVector } from '../../base/int-vector.js';

/**
 * The indices of the equations that are left when those with an atom of their own are dropped, again
 * and again. No other can be part of a contradiction. Of a circuit's gates, few are left.
 */
export function findCore(equations: readonly Equation[], atomCount: number): number[] {
  const counts = new Int32Array(atomCount);
  // Once an atom has only one equation left, this is its index.
  const indexSums = new Int32Array(atomCount);
  const touched = new IntVector();
  const tally = (index: number, change: number): void => {
    const atoms = equations[index].atoms;
    for (let place = 0; place < atoms.length; place++) {
      counts[atoms[place]] += change;
      indexSums[atoms[place]] ^= index;
      touched.push(atoms[place]);
    }
  };
  for (let index = 0; index < equations.length; index++) {
    tally(index, 1);
  }
  const isDropped = new Uint8Array(equations.length);
  while (touched.length > 0) {
    const atom = touched.pop();
    if (counts[atom] === 1) {
      isDropped[indexSums[atom]] = 1;
      tally(indexSums[atom], -1);
    }
  }
  return [...equations.keys()].filter((index) => isDropped[index] === 0);
}
