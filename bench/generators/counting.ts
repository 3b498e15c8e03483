import { negate, positive, type Lit } from '../../src/base/literal.js';
import type { Random } from '../../src/base/random.js';
import { Problem } from '../../src/problem/problem.js';
import { BOOLEAN_SIZE } from '../../src/problem/variables.js';

/** Writes clauses which say that at most so many of the literals hold. */
type LimitEncoding = (problem: Problem, literals: Lit[], most: number) => void;

/** A clause for each choice of one literal too many. */
export const bySubsets: LimitEncoding = (problem, literals, most) => {
  const extend = (clause: Lit[], first: number): void => {
    if (clause.length > most) {
      problem.clauses.add(clause);
      return;
    }
    for (let next = first; next < literals.length; next++) {
      extend([...clause, negate(literals[next])], next + 1);
    }
  };
  extend([], 0);
};

/** A row of helpers after each literal counts, in unary, the true ones so far. */
export const byLadder: LimitEncoding = (problem, literals, most) => {
  let before: Lit[] = [];
  for (const literal of literals) {
    const after = freshLiterals(problem, Math.min(before.length + 1, most));
    problem.clauses.add([negate(literal), after[0]]);
    before.forEach((reached, count) => {
      problem.clauses.add([negate(reached), after[count]]);
      problem.clauses.add([negate(reached), negate(literal), ...after.slice(count + 1, count + 2)]);
    });
    before = after;
  }
};

/** One pigeon more than the holes have room for. */
export function crowdedHoles(holes: number, room: number, limit: LimitEncoding): Problem {
  const problem = new Problem();
  const pigeons = Array.from({ length: holes * room + 1 }, () => freshLiterals(problem, holes));
  pigeons.forEach((places) => problem.clauses.add(places));
  for (let hole = 0; hole < holes; hole++) {
    const guests = pigeons.map((places) => places[hole]);
    limit(problem, guests, room);
  }
  return problem;
}

/** Two random partitions into fours and one five. One wants most variables true, the other false. */
export function rivalMajorities(groups: number, random: Random): Problem {
  const problem = new Problem();
  const variables = freshLiterals(problem, 4 * groups + 1);
  for (const literals of [variables, variables.map(negate)]) {
    random.shuffle(literals);
    for (let group = 1; group <= groups; group++) {
      bySubsets(problem, literals.slice(4 * group - 4, group < groups ? 4 * group : undefined), 2);
    }
  }
  return problem;
}

function freshLiterals({ variables }: Problem, count: number): Lit[] {
  return Array.from({ length: count }, () =>
    positive(variables.firstAtom(variables.add(BOOLEAN_SIZE))),
  );
}
