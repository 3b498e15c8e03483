// The only door to the modeling language. The build puts off loading what is behind it until the
// first call, so it exports nothing but functions.
import type { Budget } from '../base/budget.js';
import { InputError } from '../base/errors.js';
import type { Work } from '../base/work.js';
import { readModel } from '../language/index.js';
import type { Source, SourceOptions } from './source.js';

export { parseUnbound, readFormula, type Binder } from '../language/index.js';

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
