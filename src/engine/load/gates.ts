import { negate, type Lit } from '../../base/literal.js';
import type { GateKind } from '../../problem/constraints.js';
import type { LoadContext } from './context.js';
import { loadXor } from './xors.js';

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
