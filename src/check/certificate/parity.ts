import { atomOf, isNegative, negate, type Atom, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { ParityCertificate } from '../../problem/certificate.js';
import type { Problem } from '../../problem/problem.js';
import type { Propagator } from './propagator.js';

/** An implied XOR is confirmed one assignment at a time. */
const MAX_IMPLIED_LENGTH = 16;

/** Says why the certificate's XORs do not hold or do not add up to 0 = 1, if that is so. */
export function* findParityFlaw(
  problem: Problem,
  propagator: Propagator,
  { xors, gates, implied }: ParityCertificate,
): Work<string | undefined> {
  const premises: Iterable<Lit>[] = [];
  for (const xor of xors) {
    if (!isIndex(xor, problem.xors.count)) {
      return `there is no XOR ${xor + 1}`;
    }
    premises.push(problem.xors.view(xor));
  }
  for (const gate of gates) {
    if (!isIndex(gate, problem.gates.count) || problem.gates.kind(gate) !== 'xor') {
      return `gate ${gate + 1} is no XOR`;
    }
    premises.push([negate(problem.gates.output(gate)), ...problem.gates.inputs.view(gate)]);
  }
  for (const [index, literals] of implied.entries()) {
    if (!follows(propagator, literals)) {
      return `implied XOR ${index + 1} does not follow`;
    }
    premises.push(literals);
    yield;
  }
  return findFlawInSum(premises);
}

function isIndex(index: number, count: number): boolean {
  return Number.isInteger(index) && index >= 0 && index < count;
}

/** Whether propagation refutes each way of making an even number of the literals true. */
function follows(propagator: Propagator, literals: Int32Array): boolean {
  if (literals.length > MAX_IMPLIED_LENGTH || !literals.every((at) => propagator.isLiteral(at))) {
    return false;
  }
  for (let choice = 0; choice < 2 ** literals.length; choice++) {
    const assumptions: Lit[] = [];
    let trueCount = 0;
    for (let place = 0; place < literals.length; place++) {
      const bit = (choice >> place) & 1;
      assumptions.push(bit === 1 ? literals[place] : negate(literals[place]));
      trueCount += bit;
    }
    if (trueCount % 2 === 0 && !propagator.refutes(assumptions)) {
      return false;
    }
  }
  return true;
}

/** Modulo 2, each premise's literals add up to 1, and a complement is its atom plus 1. */
function findFlawInSum(premises: readonly Iterable<Lit>[]): string | undefined {
  const oddAtoms = new Set<Atom>();
  let constant = premises.length;
  for (const premise of premises) {
    for (const literal of premise) {
      constant += Number(isNegative(literal));
      if (!oddAtoms.delete(atomOf(literal))) {
        oddAtoms.add(atomOf(literal));
      }
    }
  }
  if (oddAtoms.size > 0) {
    return 'the atoms of the XORs do not cancel';
  }
  return constant % 2 === 0 ? 'the XORs add up to 0 = 0' : undefined;
}
