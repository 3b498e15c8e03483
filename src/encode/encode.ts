import type { Objective } from '../problem/constraints.js';
import { copyVariables } from '../problem/copy.js';
import { Problem } from '../problem/problem.js';
import type { CardinalityEncoding, DomainEncoding } from './choices.js';
import { FALSE, TRUE } from './circuit.js';
import { ConstraintSteps } from './constraints.js';
import { DOMAIN_CODES } from './domain-codes.js';
import { BooleanDomains, keptDomains, type Domains } from './domains.js';
import { checkSize, NO_SIZE, plus, type Size } from './size.js';
import { Target, type Kept } from './target.js';

export interface EncodeOptions {
  /** How domains become Booleans; `direct` by default. `native` leaves them as they are. */
  readonly encoding?: DomainEncoding | 'native';
  readonly cardinality?: CardinalityEncoding;
  readonly kept?: Kept;
}

export interface Encoded {
  readonly problem: Problem;
  readonly domains: Pick<Domains, 'variablesOf' | 'cubeOf'>;
  /** The bound that was held to the limits before anything was written. */
  readonly estimate: Size;
}

/** Room that is never written costs next to nothing, while growing copies everything. */
const MOST_ROOM_AHEAD = 2 ** 26;

const SIZE_HINT =
  'the direct and pairwise encodings grow fastest; ladder for domains and adder for sums are linear';

/**
 * The problem with clauses in place of every constraint that is not kept. Each helper is a function
 * of the source's variables, so models correspond one to one, and cost the same.
 */
export function encode(source: Problem, options: EncodeOptions = {}): Encoded {
  const { encoding = 'direct', cardinality = 'auto', kept } = options;
  const problem = encoding === 'native' ? copyVariables(source) : new Problem();
  const target = new Target(problem, kept, cardinality);
  const domains =
    encoding === 'native'
      ? keptDomains(source.variables)
      : new BooleanDomains(source.variables, target, DOMAIN_CODES[encoding]);
  const steps = new ConstraintSteps(source, target, domains);
  let estimate = NO_SIZE;
  for (const step of steps) {
    estimate = plus(estimate, step.size);
    checkSize(estimate, SIZE_HINT);
  }
  problem.clauses.reserve(Math.min(estimate.clauses, MOST_ROOM_AHEAD));
  problem.clauses.entries.reserve(Math.min(estimate.literals, MOST_ROOM_AHEAD));
  for (const step of steps) {
    step.write();
  }
  problem.objective = source.objective && translateObjective(source.objective, domains);
  for (const literal of source.branchPrefix.view()) {
    const own = domains.literal(literal);
    if (own !== TRUE && own !== FALSE) {
      problem.branchPrefix.push(own);
    }
  }
  return { problem, domains, estimate };
}

function translateObjective(objective: Objective, domains: Domains): Objective {
  const literals = objective.literals.map((literal) => domains.literal(literal));
  const isOpen = (_: number, index: number): boolean =>
    literals[index] !== TRUE && literals[index] !== FALSE;
  return {
    sense: objective.sense,
    literals: literals.filter(isOpen),
    weights: objective.weights.filter(isOpen),
    constant: objective.weights.reduce(
      (constant, weight, index) => (literals[index] === TRUE ? constant + weight : constant),
      objective.constant,
    ),
  };
}
