import { negate, negative, positive, type Lit } from '../../src/base/literal.js';
import type { Random } from '../../src/base/random.js';
import { Problem } from '../../src/problem/problem.js';
import { pairsOf, range, sample } from './sample.js';

export function randomSat(
  shape: { variables: number; clauses: number; width: number },
  random: Random,
): Problem {
  const problem = new Problem();
  problem.variables.addBooleans(shape.variables);
  while (problem.clauses.count < shape.clauses) {
    const atoms = sample(shape.width, shape.variables, random);
    problem.clauses.add(atoms.map((atom) => (random.coin() ? positive(atom) : negative(atom))));
  }
  return problem;
}

/** Each pigeon sits in some hole, and no two share one. */
export function booleanPigeonhole(pigeons: number, holes: number): Problem {
  const problem = new Problem();
  problem.variables.addBooleans(pigeons * holes);
  const sits = (pigeon: number, hole: number): Lit => positive(pigeon * holes + hole);
  for (const pigeon of range(pigeons)) {
    problem.clauses.add(range(holes).map((hole) => sits(pigeon, hole)));
  }
  for (const pair of pairsOf(range(pigeons))) {
    for (const hole of range(holes)) {
      problem.clauses.add(pair.map((pigeon) => negate(sits(pigeon, hole))));
    }
  }
  return problem;
}

/** A strict partial order in which every element has a smaller one. There is none. */
export function ordering(elements: number): Problem {
  const problem = new Problem();
  problem.variables.addBooleans(elements * (elements - 1));
  const less = (low: number, high: number): Lit =>
    positive(low * (elements - 1) + (high > low ? high - 1 : high));
  for (const [first, second] of pairsOf(range(elements))) {
    problem.clauses.add([negate(less(first, second)), negate(less(second, first))]);
  }
  for (const middle of range(elements)) {
    const others = range(elements).filter((other) => other !== middle);
    problem.clauses.add(others.map((low) => less(low, middle)));
    for (const low of others) {
      for (const high of others.filter((other) => other !== low)) {
        const premises = [less(low, middle), less(middle, high)];
        problem.clauses.add([...premises.map(negate), less(low, high)]);
      }
    }
  }
  return problem;
}
