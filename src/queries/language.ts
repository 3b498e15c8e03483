// The only door to the modeling language. The build puts off loading what is behind it until the
// first call, so it exports nothing but functions.
import { Budget } from '../base/budget.js';
import { InputError } from '../base/errors.js';
import { finish, type Work } from '../base/work.js';
import { Context } from '../language/expand/context.js';
import { Machine } from '../language/expand/machine.js';
import { Scope } from '../language/expand/scope.js';
import { readModel } from '../language/index.js';
import { NameTable } from '../language/name-table.js';
import { parse } from '../language/syntax/parse.js';
import type { FormulaRef } from '../problem/formulas.js';
import type { Specification } from '../problem/specification.js';
import type { Source, SourceOptions } from './source.js';

export { readFormula } from '../language/index.js';

/** Gives a formula's names their meanings: what the specification has or, if it is empty, Booleans. */
export type Binder = (specification: Specification, names: 'existing' | 'boolean') => FormulaRef;

/** Gives nothing if the budget stops first. */
export function* readModelSource(
  text: string,
  { parameters = {}, strict }: SourceOptions,
  budget: Budget,
): Work<Source | undefined> {
  const options = { parameters: new Map(Object.entries(parameters)) };
  const reading = yield* readModel(text, options, budget);
  if (strict && reading && reading.warnings.length > 0) {
    throw new InputError(reading.warnings);
  }
  return reading && { ...reading, format: 'fds' };
}

/** Parses a formula before it is known which specification it is about. */
export function parseUnbound(text: string): Binder {
  const table = new NameTable();
  const program = finish(parse(text, table, 'formula'), new Budget());
  return (specification, names) => {
    const context = new Context(specification);
    const scope = new Scope(context, table, names);
    finish(scope.resolveUndeclared(program.source), new Budget());
    const running = new Machine(context, scope).run(program, program.statements[0]);
    const [item] = finish(running, new Budget());
    try {
      return context.formula(item);
    } catch (error) {
      throw program.source.place(error, 0);
    }
  };
}
