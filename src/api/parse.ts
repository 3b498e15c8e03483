import { PROBLEM_FORMATS, type AnyInput } from '../formats/input.js';
import { readInput } from '../formats/read.js';
import { Specification } from '../problem/specification.js';
import { BOOLEAN_VALUES } from '../problem/values.js';
import { parseUnbound, type Binder } from '../queries/language.js';
import type { Document } from '../queries/origins/read-constraints.js';
import { checkBoolean, checkChoice, checkOptionNames, show } from './checks.js';
import { DECLARING, Recipe, type Formula } from './formulas/formula.js';
import { Model } from './model.js';
import { ADOPT_SOURCE } from './model-state.js';
import type { Options } from './options.js';
import { readSource } from './read-source.js';

/** An integer, a list, or text in the modeling language, such as `'{(1, 2), (2, 3)}'`. */
type Parameter = number | string | readonly Parameter[];

/** How to read a problem. */
export interface ParseOptions extends Options {
  /** By default the content decides. */
  readonly format?: 'cnf' | 'fd' | 'xcnf' | 'knf' | 'icnf' | 'wcnf' | 'opb' | 'aiger' | 'fds';
  /** Makes every warning an error. */
  readonly strict?: boolean;
  /** Values that replace those of a model's `param` statements. */
  readonly parameters?: Readonly<Record<string, Parameter>>;
}

/** Reads an uncompressed problem. Throws an `InputError` that says where the input is wrong. */
export function parse(
  source: string | Uint8Array | ArrayBuffer,
  options: ParseOptions = {},
): Model {
  const modelOf = modelMaker(options);
  const { format, strict } = options;
  const content = textOrBytes(source);
  const input = readInput(content, { format, strict });
  // `why` quotes from the bytes later, when the caller may have used them for something else.
  return modelOf(input, typeof content === 'string' ? content : [content.slice()]);
}

/**
 * Reads one formula of the modeling language. Its names are those of the model that it is used in;
 * in a model that declares no variables, and for `toCnf`, each is a Boolean.
 */
export function parseFormula(text: string): Formula {
  if (typeof text !== 'string') {
    throw new TypeError(`parseFormula takes a string, not ${show(text)}`);
  }
  const bind = parseUnbound(text);
  return new Recipe(undefined, [], (specification) => {
    if (DECLARING.has(specification)) {
      return bind(specification, 'existing');
    }
    if (specification.problem.variables.count === 0) {
      return bind(specification, 'boolean');
    }
    declareMissingBooleans(bind, specification);
    return bind(specification, 'existing');
  });
}

function declareMissingBooleans(bind: Binder, { problem }: Specification): void {
  const alone = new Specification();
  bind(alone, 'boolean');
  for (let variable = 0; variable < alone.problem.variables.count; variable++) {
    const name = alone.problem.names.nameOf(variable);
    if (problem.names.find(name) === undefined) {
      problem.names.declare(name, BOOLEAN_VALUES);
    }
  }
}

/**
 * Checks the options before anything is read.
 * @internal
 */
export function modelMaker(
  options: ParseOptions,
): (input: AnyInput, content?: Document['content']) => Model {
  checkOptionNames(options, ['format', 'strict', 'parameters', 'seed', 'structure']);
  const { format, strict = false, seed, structure } = options;
  if (format !== undefined) {
    checkChoice(format, 'format', PROBLEM_FORMATS);
  }
  checkBoolean(strict, 'strict');
  const settings = { strict, parameters: spellParameters(options.parameters ?? {}) };
  const model = new Model({ seed, structure });
  // The language keeps its own lines, so only other formats need their text again.
  return (input, content) =>
    model[ADOPT_SOURCE](readSource(input, settings), input.format === 'fds' ? undefined : content);
}

function spellParameters(parameters: Readonly<Record<string, Parameter>>): Record<string, string> {
  if (typeof parameters !== 'object' || Symbol.iterator in parameters) {
    throw new TypeError('parameters must be a plain object, such as { n: 8 }');
  }
  const entries = Object.entries(parameters);
  return Object.fromEntries(entries.map(([name, value]) => [name, spell(name, value)]));
}

function spell(name: string, value: Parameter): string {
  if (Array.isArray(value)) {
    return `[${value.map((item) => spell(name, item)).join(', ')}]`;
  }
  if (typeof value !== 'string' && !Number.isSafeInteger(value)) {
    throw new TypeError(
      `the parameter ${show(name)} may hold integers, strings and arrays, not ${show(value)}`,
    );
  }
  return String(value);
}

function textOrBytes(source: string | Uint8Array | ArrayBuffer): string | Uint8Array {
  if (typeof source === 'string') {
    return source;
  }
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  if (source instanceof ArrayBuffer) {
    return new Uint8Array(source);
  }
  throw new TypeError(`parse takes a string or bytes, not ${show(source)}`);
}
