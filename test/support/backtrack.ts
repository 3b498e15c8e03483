import { atomOf, type Lit } from '../../src/base/literal.js';
import type { Problem } from '../../src/problem/problem.js';
import { testsOf } from './brute-force.js';

/** The variables of each constraint, in the order of `testsOf`. */
function scopesOf(problem: Problem): number[][] {
  const { variables, gates, disequalities: edges } = problem;
  const scope = (literals: Iterable<Lit>) =>
    Array.from(literals, (literal) => variables.variableOf(atomOf(literal)));
  return [
    ...[...problem.clauses, ...problem.xors].map(scope),
    ...problem.atLeasts.map(({ literals, unless }) =>
      scope(unless === undefined ? literals : [...literals, unless]),
    ),
    ...[...gates.inputs].map((inputs, gate) => scope([...inputs, gates.output(gate)])),
    ...Array.from({ length: edges.count }, (_, edge) => [edges.left(edge), edges.right(edge)]),
    ...problem.allDifferents.map((members) => members.map(({ variable }) => variable)),
    ...problem.tables.map((table) => [...table.variables]),
  ];
}

/** The user's variables first; then, each time, the helper that a constraint is closest to fixing. */
function orderOf({ variables }: Problem, scopes: number[][]) {
  const all = Array.from({ length: variables.count }, (_, variable) => variable);
  const order = new Set(all.filter((variable) => !variables.isHelper(variable)));
  let open = scopes.map((scope) => [...new Set(scope)]);
  for (;;) {
    open = open.map((scope) => scope.filter((variable) => !order.has(variable)));
    open = open.filter((scope) => scope.length > 0);
    if (open.length === 0) {
      return [...new Set([...order, ...all])];
    }
    const least = Math.min(...open.map((scope) => scope.length));
    order.add(Math.min(...open.filter((scope) => scope.length === least).flat()));
  }
}

/**
 * The models of a problem with too many helpers for brute force. With `projected`, just one for
 * each assignment of the other variables.
 */
export function backtrackModels(problem: Problem, { projected = false } = {}) {
  const { variables } = problem;
  const values = new Int32Array(variables.count);
  const scopes = scopesOf(problem);
  const order = orderOf(problem, scopes);
  const testsAt = Array.from({ length: order.length + 1 }, () => [] as (() => boolean)[]);
  testsOf(problem, values).forEach((test, index) => {
    const depths = scopes[index].map((variable) => order.indexOf(variable) + 1);
    testsAt[Math.max(0, ...depths)].push(test);
  });

  const models: Int32Array[] = [];
  function extend(depth: number): boolean {
    if (!testsAt[depth].every((test) => test())) {
      return false;
    }
    if (depth === order.length) {
      models.push(values.slice());
      return true;
    }
    const variable = order[depth];
    let found = false;
    for (let value = 0; value < variables.size(variable); value++) {
      values[variable] = value;
      found = extend(depth + 1) || found;
      if (found && projected && variables.isHelper(variable)) {
        break;
      }
    }
    return found;
  }
  extend(0);
  return models;
}
