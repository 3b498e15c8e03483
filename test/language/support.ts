import { readFileSync } from 'node:fs';
import { Budget } from '../../src/base/budget.js';
import { InputError } from '../../src/base/errors.js';
import { negate } from '../../src/base/literal.js';
import { finish } from '../../src/base/work.js';
import { FormulaTruth } from '../../src/check/formulas.js';
import { Lowering } from '../../src/encode/lower.js';
import { resolveOptions } from '../../src/engine/options.js';
import { readModel } from '../../src/language/index.js';
import type { Specification } from '../../src/problem/specification.js';
import { Session } from '../../src/queries/solve/session.js';

export function readWithWarnings(text: string, parameters = {}) {
  const budget = new Budget();
  const given = Object.entries(parameters).map(([name, value]) => [name, String(value)]);
  return finish(readModel(text, { parameters: new Map(given) }, budget), budget)!;
}

export function read(text: string, parameters = {}): Specification {
  return readWithWarnings(text, parameters).specification;
}

/** The diagnostics of the input error that the action throws, if any. */
export function diagnosticsOf(action: () => unknown) {
  try {
    action();
    return [];
  } catch (error) {
    if (error instanceof InputError) {
      return error.diagnostics;
    }
    throw error;
  }
}

export function errorsIn(text: string, parameters = {}) {
  return diagnosticsOf(() => read(text, parameters));
}

function named({ problem: { names } }: Specification, assignment: ArrayLike<number>) {
  return Object.fromEntries(
    Array.from(assignment, (index, variable) => [
      names.nameOf(variable),
      names.valuesOf(variable).at(index),
    ]),
  );
}

/** Every assignment, with the truth of the specification's formulas under it. */
export function* assignments(specification: Specification) {
  const variables = specification.problem.variables;
  const assignment = new Int32Array(variables.count);
  for (;;) {
    const truth = new FormulaTruth(specification, assignment);
    const isModel = specification.statements.every(({ formula }) => truth.holds(formula));
    yield { values: named(specification, assignment), truth, isModel };
    let variable = 0;
    while (variable < variables.count && ++assignment[variable] === variables.size(variable)) {
      assignment[variable++] = 0;
    }
    if (variable === variables.count) {
      return;
    }
  }
}

/** The models, by trying every assignment. */
export function modelsOf(text: string, parameters = {}) {
  const all = [...assignments(read(text, parameters))];
  return all.filter(({ isModel }) => isModel).map(({ values }) => values);
}

/** The models, by solving and blocking. */
export function solutionsOf(specification: Specification, limit = Infinity) {
  const { problem } = specification;
  const count = problem.variables.count;
  new Lowering(specification).update();
  const session = new Session(problem, resolveOptions({}));
  const solutions = [];
  while (solutions.length < limit) {
    const budget = new Budget();
    const outcome = finish(session.solve([], budget), budget);
    if (outcome.status !== 'sat') {
      break;
    }
    const own = [...outcome.assignment.subarray(0, count)];
    solutions.push(named(specification, own));
    problem.clauses.add(
      own.map((value, variable) => negate(problem.variables.equals(variable, value))),
    );
  }
  return solutions;
}

/** The `fds` blocks of the language's page, each with the number of solutions that it claims. */
export function documentedModels() {
  const page = readFileSync('docs/language.md', 'utf8');
  return [...page.matchAll(/^```fds\r?\n(.*?)^```/gms)].map(([, text]) => ({
    text,
    count: Number(/# (\d+) solutions?/.exec(text)?.[1]),
  }));
}
