import { atomOf, negative, positive, type Lit } from '../../base/literal.js';
import type { Analysis } from '../findings.js';
import { OPEN } from '../root-values.js';

/** Where an atom occurs: in nothing, only in XORs, or in some other constraint. */
const UNUSED = 0;
export const INNER = 1;
export const SHARED = 2;

/** By atom. The problem must have no constraints on whole variables. */
export function classifyAtoms({ problem, view, findings }: Analysis): Uint8Array {
  const { variables, xors, gates, atLeasts } = problem;
  const roles = new Uint8Array(variables.atomCount);
  const raise = (literals: Iterable<Lit>, role: number): void => {
    for (const literal of literals) {
      roles[atomOf(literal)] = Math.max(roles[atomOf(literal)], role);
    }
  };
  raise(xors.entries.view(), INNER);
  for (let gate = 0; gate < gates.count; gate++) {
    const role = gates.kind(gate) === 'xor' ? INNER : SHARED;
    raise([gates.output(gate), ...gates.inputs.view(gate)], role);
  }
  for (const { literals, unless } of atLeasts) {
    raise(unless === undefined ? literals : [unless, ...literals], SHARED);
  }

  // No clause belongs to two XORs, so counting shows whether an atom is in any other clause.
  const otherClauses = new Int32Array(variables.atomCount);
  for (const literal of view.long.entries.view()) {
    otherClauses[atomOf(literal)]++;
  }
  for (const { atoms } of findings.xors) {
    for (const atom of atoms) {
      otherClauses[atom] -= 1 << (atoms.length - 1);
      roles[atom] = Math.max(roles[atom], INNER);
    }
  }
  for (let atom = 0; atom < roles.length; atom++) {
    const binaryCount = view.binaries.size(positive(atom)) + view.binaries.size(negative(atom));
    const isDecided = view.values[positive(atom)] !== OPEN && roles[atom] !== UNUSED;
    const isValue = !variables.isBoolean(variables.variableOf(atom));
    if (otherClauses[atom] + binaryCount > 0 || isDecided || isValue) {
      roles[atom] = SHARED;
    }
  }
  return roles;
}
