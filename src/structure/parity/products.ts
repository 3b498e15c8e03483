import { atomOf, negate, type Atom, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { copyConstraints } from '../../problem/copy.js';
import type { Problem } from '../../problem/problem.js';
import type { Analysis } from '../findings.js';
import { findAndGates } from '../gates/and-gates.js';
import { AND, Circuit } from '../gates/circuit.js';
import { startingPoint, withOwnVariables } from '../starting-point.js';

/** The search runs through the factors' values, and the matrix grows with their pairs. */
const MAX_FACTORS = 32;
const MAX_ATOMS = (MAX_FACTORS * (MAX_FACTORS + 1)) / 2;
/** The share of the pairs of factors that must have a product. Sparse systems suit a free search. */
const MIN_DENSITY = 0.5;
/** Twice as many as a product is written with. Beyond that, the problem is about something else. */
const MAX_CLAUSES_PER_PRODUCT = 6;

/** The output of an AND gate, and its two inputs. */
type Product = readonly [Lit, Lit, Lit];

/**
 * Reduces a system of quadratic equations, written as XORs over AND gates of a few factors. Once a
 * factor holds, each of its products equals the other factor, which no matrix sees. So a helper
 * stands for their difference, and the factor makes it false. The search decides the factors first,
 * and the equations turn linear long before all have a value.
 */
export function* linearizeProducts(analysis: Analysis): Work<void> {
  const { problem, options, findings } = analysis;
  const { xors, clauses, branchPrefix } = findings.reduction?.problem ?? problem;
  if (!options.gauss || findings.isRefuted || branchPrefix.length > 0) {
    return;
  }
  const summed = new Set<Atom>();
  for (const source of [xors, findings.lemmas.xors]) {
    source.entries.view().forEach((literal) => summed.add(atomOf(literal)));
  }
  if (summed.size === 0 || summed.size > MAX_ATOMS) {
    return;
  }
  const products = (yield* findProducts(analysis)).filter(([output]) => summed.has(atomOf(output)));
  const factors = new Map(
    products.flatMap(([, ...inputs]) => inputs.map((input) => [atomOf(input), input] as const)),
  );
  const outputs = new Set(products.map(([output]) => atomOf(output)));
  const isQuadratic =
    factors.size <= MAX_FACTORS &&
    products.length >= (MIN_DENSITY * factors.size ** 2) / 2 &&
    clauses.count <= MAX_CLAUSES_PER_PRODUCT * products.length &&
    [...summed].every((atom) => factors.has(atom) || outputs.has(atom));
  if (isQuadratic) {
    const start = startingPoint(analysis);
    const { count } = start.problem.variables;
    findings.reduction = {
      problem: withDifferences(start.problem, products, factors),
      lift: (assignment) => start.lift(assignment.slice(0, count)),
    };
  }
}

function* findProducts({ problem: { gates }, view, effort }: Analysis): Work<Product[]> {
  const circuit = new Circuit();
  yield* findAndGates(view, circuit, effort);
  for (let gate = 0; gate < gates.count; gate++) {
    if (gates.kind(gate) === 'and') {
      circuit.add(AND, gates.output(gate), gates.inputs.view(gate));
    }
  }
  return Array.from(circuit.wires)
    .filter((wires) => wires.length === 3)
    .map(([output, first, second]) => [output, first, second]);
}

function withDifferences(
  source: Problem,
  products: readonly Product[],
  factors: ReadonlyMap<Atom, Lit>,
): Problem {
  const target = withOwnVariables(source);
  copyConstraints(source, target);
  const order = [...factors.keys()];
  const rankOf = (literal: Lit): number => order.indexOf(atomOf(literal));
  // False comes first, since that settles the factor's products outright.
  factors.forEach((factor) => target.branchPrefix.push(negate(factor)));
  for (const [output, ...inputs] of products) {
    const [earlier, later] = inputs.sort((first, second) => rankOf(first) - rankOf(second));
    const difference = target.variables.addHelper();
    target.xors.add([negate(difference), output, later]);
    target.clauses.add([negate(earlier), negate(difference)]);
  }
  return target;
}
