import { InputError } from '../base/errors.js';
import type { Work } from '../base/work.js';
import { plainSpelling, type NameTable } from './name-table.js';
import { suggest } from './nearest.js';
import type { Program } from './program.js';
import { refuse } from './source.js';
import { parse } from './syntax/parse.js';

/** Parses the values that replace those of a model's parameters. */
export function* parseParameters(
  given: ReadonlyMap<string, string>,
  model: Program,
  names: NameTable,
): Work<Map<string, Program>> {
  const declared = model.declarations
    .filter(({ kind }) => kind === 'param')
    .map(({ introduced }) => introduced[0].name.text);
  const programs = new Map<string, Program>();
  for (const [written, text] of given) {
    const name = declared.includes(written) ? written : plainSpelling(written);
    if (!declared.includes(name)) {
      const listing = declared.length > 0 ? `it has ${declared.join(', ')}` : 'it has none';
      refuse(`the model has no parameter '${name}'`, suggest(name, declared) ?? listing);
    }
    programs.set(name, yield* inParameter(name, parse(text, names, 'value')));
  }
  return programs;
}

/** Errors in a given value name the parameter, since their places are not in the model's text. */
export function* inParameter<Result>(name: string, steps: Work<Result>): Work<Result> {
  try {
    return yield* steps;
  } catch (error) {
    if (error instanceof InputError) {
      const [{ message, hint }] = error.diagnostics;
      refuse(`in the value given for '${name}': ${message}`, hint);
    }
    throw error;
  }
}
