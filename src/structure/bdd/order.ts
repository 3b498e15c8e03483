import type { IntLists } from '../../base/int-lists.js';
import { listOccurrences } from '../../base/keyed-lists.js';
import { atomOf, type Atom, type Lit } from '../../base/literal.js';
import type { Level } from './nodes.js';

/** Which atom stands at which level. Atoms that share a constraint stand near each other. */
export class Order {
  readonly atoms: Int32Array;
  private readonly levels: Int32Array;

  /** `scopes` lists the atoms of each constraint. */
  constructor(scopes: IntLists, atomCount: number) {
    const anyOrder = Int32Array.from({ length: atomCount }, (_, atom) => atom);
    // Where one search ends is the graph's rim, and a search from there has narrow layers.
    this.atoms = breadthFirst(scopes, breadthFirst(scopes, anyOrder).reverse());
    this.levels = new Int32Array(atomCount);
    this.atoms.forEach((atom, level) => (this.levels[atom] = level));
  }

  levelOf(atom: Atom): Level {
    return this.levels[atom];
  }

  /** The same literal over levels. */
  rename(literal: Lit): Lit {
    return (this.levels[atomOf(literal)] << 1) | (literal & 1);
  }

  /** The inverse of `rename`. */
  restore(literal: Lit): Lit {
    return (this.atoms[atomOf(literal)] << 1) | (literal & 1);
  }
}

/** All atoms in the order of a search that starts each component at its first atom in `starts`. */
function breadthFirst(scopes: IntLists, starts: Int32Array): Int32Array {
  const occurrences = listOccurrences(scopes, starts.length);
  const isQueued = new Uint8Array(starts.length);
  const isOpened = new Uint8Array(scopes.count);
  const queue = new Int32Array(starts.length);
  let head = 0;
  let tail = 0;
  const enqueue = (atom: Atom): void => {
    if (!isQueued[atom]) {
      isQueued[atom] = 1;
      queue[tail++] = atom;
    }
  };
  for (const start of starts) {
    enqueue(start);
    while (head < tail) {
      for (const scope of occurrences.view(queue[head++])) {
        if (!isOpened[scope]) {
          isOpened[scope] = 1;
          scopes.view(scope).forEach(enqueue);
        }
      }
    }
  }
  return queue;
}
