import { Budget } from '../base/budget.js';
import type { Diagnostic } from '../base/errors.js';
import { finish, unlessStopped, type Work } from '../base/work.js';
import type { FormulaRef } from '../problem/formulas.js';
import type { Specification } from '../problem/specification.js';
import { Context } from './expand/context.js';
import { Expansion } from './expand/expansion.js';
import { Machine } from './expand/machine.js';
import { Scope } from './expand/scope.js';
import { NameTable } from './name-table.js';
import { parseParameters } from './parameters.js';
import type { Program } from './program.js';
import { parse } from './syntax/parse.js';

interface ModelOptions {
  /** Values, in the language's own syntax, that replace those of `param` statements. */
  readonly parameters?: ReadonlyMap<string, string>;
}

interface ModelReading {
  readonly specification: Specification;
  readonly warnings: Diagnostic[];
}

/** Gives a formula's names their meanings: what the specification has or, if it is empty, Booleans. */
export type Binder = (specification: Specification, names: 'existing' | 'boolean') => FormulaRef;

/** Reads a model in the language. Gives nothing if the budget stops first. */
export function readModel(
  text: string,
  options: ModelOptions,
  budget: Budget,
): Work<ModelReading | undefined> {
  return unlessStopped(modelSteps(text, options), budget);
}

/** Reads one formula over what the specification has. It declares and requires nothing. */
export function readFormula(text: string, specification: Specification): FormulaRef {
  return parseUnbound(text)(specification, 'existing');
}

/** Parses a formula before it is known which specification it is about. */
export function parseUnbound(text: string): Binder {
  const table = new NameTable();
  const program = finish(parse(text, table, 'formula'), new Budget());
  return (specification, names) => {
    const context = new Context(specification);
    return finish(formulaSteps(program, context, new Scope(context, table, names)), new Budget());
  };
}

function* modelSteps(text: string, options: ModelOptions): Work<ModelReading> {
  const names = new NameTable();
  const program = yield* parse(text, names);
  const overrides = yield* parseParameters(options.parameters ?? new Map(), program, names);
  const specification = yield* new Expansion(program, names, overrides).run();
  return { specification, warnings: names.warnings };
}

function* formulaSteps(program: Program, context: Context, scope: Scope): Work<FormulaRef> {
  yield* scope.resolveUndeclared(program.source);
  const [item] = yield* new Machine(context, scope).run(program, program.statements[0]);
  try {
    return context.formula(item);
  } catch (error) {
    throw program.source.place(error, 0);
  }
}
