import { atomOf, isNegative, negate, negative, positive } from '../../src/base/literal.js';
import type { Random } from '../../src/base/random.js';
import { Problem } from '../../src/problem/problem.js';

/** The clauses of Boolean problems side by side, with new numbers, signs and order. */
export function scrambled(random: Random, ...parts: Problem[]): Problem {
  const problem = new Problem();
  parts.forEach(({ variables }) => problem.variables.addBooleans(variables.count));
  const images = Array.from({ length: problem.variables.count }, (_, atom) =>
    random.coin() ? positive(atom) : negative(atom),
  );
  random.shuffle(images);
  const clauses = parts.flatMap((part) => {
    const own = images.splice(0, part.variables.count);
    return Array.from(part.clauses, (clause) =>
      clause.map((literal) => {
        const image = own[atomOf(literal)];
        return isNegative(literal) ? negate(image) : image;
      }),
    );
  });
  random.shuffle(clauses);
  for (const clause of clauses) {
    random.shuffle(clause);
    problem.clauses.add(clause);
  }
  return problem;
}
