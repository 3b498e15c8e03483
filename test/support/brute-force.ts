import type { Lit } from '../../src/base/literal.js';
import type { Problem } from '../../src/problem/problem.js';

/** Every assignment of variables with these sizes. The same array is yielded each time. */
export function* allAssignments(sizes: readonly number[]) {
  const assignment = new Int32Array(sizes.length);
  for (;;) {
    yield assignment;
    let variable = 0;
    while (variable < sizes.length && ++assignment[variable] === sizes[variable]) {
      assignment[variable++] = 0;
    }
    if (variable === sizes.length) {
      return;
    }
  }
}

/** One test for each constraint, straight from its definition. */
export function testsOf(problem: Problem, values: Int32Array): (() => boolean)[] {
  const { variables, gates, disequalities: edges } = problem;
  const holds = (literal: Lit) => variables.holds(literal, values);
  const isOdd = (literals: Int32Array) => literals.reduce((odd, lit) => odd !== holds(lit), false);
  const outputs = {
    and: (inputs: Int32Array) => inputs.every(holds),
    xor: isOdd,
    ite: ([condition, then, otherwise]: Int32Array) => holds(holds(condition) ? then : otherwise),
  };
  return [
    ...[...problem.clauses].map((clause) => () => clause.some(holds)),
    ...[...problem.xors].map((literals) => () => isOdd(literals)),
    ...problem.atLeasts.map(({ literals, weights, bound, unless }) => () => {
      const sum = [...literals].reduce((sum, lit, i) => sum + (weights?.[i] ?? 1) * +holds(lit), 0);
      return sum >= bound || (unless !== undefined && holds(unless));
    }),
    ...[...gates.inputs].map(
      (inputs, gate) => () => holds(gates.output(gate)) === outputs[gates.kind(gate)](inputs),
    ),
    ...Array.from(
      { length: edges.count },
      (_, edge) => () =>
        values[edges.left(edge)] - values[edges.right(edge)] !== edges.offset(edge),
    ),
    ...problem.allDifferents.map((members) => () => {
      const keys = members.map(({ variable, keys }) => keys[values[variable]]);
      return keys.every((key, index) => keys.indexOf(key) === index);
    }),
    ...problem.tables.map(({ variables, rows }) => {
      const allowed = new Set(rows.map(String));
      return () => allowed.has(String(variables.map((variable) => values[variable])));
    }),
  ];
}

/** The problem's models by enumeration, sharing no code with the engine or the model checker. */
export function bruteForceModels(problem: Problem, assumptions: readonly Lit[] = []) {
  const { variables } = problem;
  const sizes = Array.from({ length: variables.count }, (_, variable) => variables.size(variable));
  const values = new Int32Array(sizes.length);
  const tests = testsOf(problem, values);
  const models: Int32Array[] = [];
  for (const assignment of allAssignments(sizes)) {
    values.set(assignment);
    const assumed = assumptions.every((literal) => variables.holds(literal, values));
    if (assumed && tests.every((test) => test())) {
      models.push(assignment.slice());
    }
  }
  return models;
}
