import { isNegative, negate, type Lit } from '../base/literal.js';
import { TRUE } from './circuit.js';

const LONGEST_SEARCHED = 12;

/** The same XOR over distinct atoms and no constants, or nothing if it always holds. */
export function cancelPairs(literals: readonly Lit[]): Lit[] | undefined {
  const atoms: Lit[] = [];
  let flipped = false;
  for (const literal of literals) {
    const plain = isNegative(literal) ? negate(literal) : literal;
    flipped = flipped !== (isNegative(literal) !== (plain === TRUE));
    if (plain !== TRUE) {
      atoms.push(plain);
    }
  }
  const open = mayRepeat(atoms) ? unpaired(atoms) : atoms;
  if (flipped && open.length === 0) {
    return undefined;
  }
  if (flipped) {
    open[0] = negate(open[0]);
  }
  return open;
}

/** Spares the short XORs of gates the cost of a set. */
function mayRepeat(atoms: readonly Lit[]): boolean {
  let found = atoms.length > LONGEST_SEARCHED;
  for (let later = 1; !found && later < atoms.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) {
      found ||= atoms[earlier] === atoms[later];
    }
  }
  return found;
}

function unpaired(atoms: readonly Lit[]): Lit[] {
  const odd = new Set<Lit>();
  for (const atom of atoms) {
    if (!odd.delete(atom)) {
      odd.add(atom);
    }
  }
  return [...odd];
}
