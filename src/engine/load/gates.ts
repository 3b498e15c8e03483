import { atomOf, isNegative, negate, positive, type Atom, type Lit } from '../../base/literal.js';
import type { GateKind } from '../../problem/constraints.js';
import { Parity } from '../constraints/parity.js';
import { TRUE, UNASSIGNED } from '../state/trail.js';
import type { LoadContext } from './context.js';

/** Gates run as clauses, which are faster than any propagator; only a long XOR does not. */
export function loadGate(
  context: LoadContext,
  kind: GateKind,
  output: Lit,
  inputs: Int32Array,
): void {
  const clauses = context.clauses;
  if (kind === 'xor') {
    loadXor(context, Int32Array.from([negate(output), ...inputs]));
  } else if (kind === 'and') {
    for (const input of inputs) {
      clauses.add([negate(output), input]);
    }
    clauses.add([output, ...inputs.map(negate)]);
  } else {
    const [condition, then, otherwise] = inputs;
    clauses.add([negate(condition), negate(then), output]);
    clauses.add([negate(condition), then, negate(output)]);
    clauses.add([condition, negate(otherwise), output]);
    clauses.add([condition, otherwise, negate(output)]);
  }
}

export function loadXor(context: LoadContext, literals: Int32Array): void {
  const { trail, constraints, options } = context.state;
  context.clauses.restore(literals);
  const atoms = new Set<Atom>();
  let odd = true;
  for (const literal of literals) {
    if (trail.values[literal] !== UNASSIGNED) {
      odd = odd !== (trail.values[literal] === TRUE);
      continue;
    }
    odd = odd !== isNegative(literal);
    if (!atoms.delete(atomOf(literal))) {
      atoms.add(atomOf(literal));
    }
  }
  if (atoms.size > options.xorAsClauses) {
    context.clauses.freeze(literals);
    new Parity(constraints, Int32Array.from(atoms), odd);
  } else {
    forbidWrongParity(context, [...atoms].map(positive), odd);
  }
}

/** One clause against each assignment of the wrong parity. */
function forbidWrongParity({ clauses }: LoadContext, literals: Lit[], odd: boolean): void {
  for (let trueOnes = 0; trueOnes < 1 << literals.length; trueOnes++) {
    const clause = literals.map((literal, index) =>
      trueOnes & (1 << index) ? negate(literal) : literal,
    );
    if ((clause.filter(isNegative).length % 2 === 1) !== odd) {
      clauses.add(clause);
    }
  }
}
