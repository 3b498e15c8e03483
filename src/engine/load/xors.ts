import { equationOf } from '../../base/equations.js';
import { isNegative, negate, positive, type Lit } from '../../base/literal.js';
import { Parity } from '../constraints/parity.js';
import type { LoadContext } from './context.js';
import { withoutFacts } from './matrices.js';

/** A short XOR runs as clauses, and a long one as a propagator. Either may join a matrix too. */
export function loadXor(context: LoadContext, literals: Int32Array): void {
  const { trail, constraints, options } = context.state;
  context.clauses.restore(literals);
  const equation = withoutFacts(equationOf(literals), trail.values);
  const { atoms, sum } = equation;
  context.matrices.add(equation);
  if (atoms.length > options.xorAsClauses) {
    context.clauses.freeze(literals);
    new Parity(constraints, atoms.slice(), sum === 1);
  } else {
    forbidWrongParity(context, Array.from(atoms, positive), sum === 1);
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
