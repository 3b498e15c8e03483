import { DisjointSets, NO_SET } from './disjoint-sets.js';
import { atomOf, isNegative, negate, positive, type Atom, type Lit } from './literal.js';

/** An XOR as an equation modulo 2: the values of the atoms, distinct and ascending, add up to the sum. */
export interface Equation {
  readonly atoms: Int32Array;
  readonly sum: number;
}

/** Equations that hang together, written over columns: indices into `atoms`. */
export interface Component {
  readonly atoms: Atom[];
  readonly rows: Equation[];
  /** The index of each row among the equations given. */
  readonly origins: number[];
}

/** Says that an odd number of the literals hold. */
export function equationOf(literals: Int32Array): Equation {
  const atoms: Atom[] = [];
  let sum = 1;
  for (const literal of literals.slice().sort()) {
    sum ^= Number(isNegative(literal));
    if (atoms.at(-1) === atomOf(literal)) {
      atoms.pop();
    } else {
      atoms.push(atomOf(literal));
    }
  }
  return { atoms: Int32Array.from(atoms), sum };
}

/** Literals of which an odd number hold just when the equation does. It must have an atom. */
export function literalsOf({ atoms, sum }: Equation): Int32Array {
  const literals: Int32Array = atoms.map((atom): Lit => positive(atom));
  if (sum === 0) {
    literals[0] = negate(literals[0]);
  }
  return literals;
}

/** Splits the equations into sets that share no atom. Those without atoms form one set. */
export function splitIntoComponents(
  equations: readonly Equation[],
  atomCount: number,
): Component[] {
  const sets = new DisjointSets(atomCount);
  for (const { atoms } of equations) {
    atoms.forEach((atom) => sets.join(atom, atoms[0]));
  }
  const components = new Map<Atom, Component>();
  const componentAt = (root: Atom): Component => {
    const component = components.get(root) ?? { atoms: [], rows: [], origins: [] };
    components.set(root, component);
    return component;
  };
  const columns = new Int32Array(atomCount);
  for (let atom = 0; atom < atomCount; atom++) {
    if (sets.has(atom)) {
      columns[atom] = componentAt(sets.rootOf(atom)).atoms.push(atom) - 1;
    }
  }
  equations.forEach(({ atoms, sum }, index) => {
    const component = componentAt(atoms.length > 0 ? sets.rootOf(atoms[0]) : NO_SET);
    component.rows.push({ atoms: atoms.map((atom) => columns[atom]), sum });
    component.origins.push(index);
  });
  return [...components.values()];
}
