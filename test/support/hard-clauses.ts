/** Seeded random 3-SAT, dense enough to be unsatisfiable. The effort grows fast with the size. */
export function hardClauses(variables: number) {
  let state = 1;
  const below = (bound: number) => (state = (state * 48271) % 2147483647) % bound;
  const literal = () => (below(variables) + 1) * (below(2) === 0 ? 1 : -1);
  return Array.from({ length: 5 * variables }, () => [literal(), literal(), literal()]);
}

export function hardCnf(variables: number) {
  const lines = hardClauses(variables).map((clause) => `${clause.join(' ')} 0\n`);
  return `p cnf ${variables} ${lines.length}\n${lines.join('')}`;
}
