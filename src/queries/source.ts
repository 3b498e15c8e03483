import { InputError, type Diagnostic } from '../base/errors.js';
import type { FormatName, GraphInput, Input, SolveCall } from '../formats/input.js';
import { Specification } from '../problem/specification.js';
import type { Var } from '../problem/variables.js';

export interface SourceOptions {
  /** Values for a model's `param` statements, in the language's own syntax. */
  readonly parameters?: Readonly<Record<string, string>>;
  readonly strict?: boolean;
}

/** An input of any format. Its statements are not yet lowered into its problem. */
export interface Source {
  readonly specification: Specification;
  readonly format: FormatName;
  readonly warnings: readonly Diagnostic[];
  /** The variables to project models on, if the input names any. */
  readonly projection?: readonly Var[];
  /** The `a` lines of iCNF, for a caller that answers them. */
  readonly calls?: readonly SolveCall[];
}

/** For everything but the modeling language, whose reader is loaded only when it is needed. */
export function sourceOf(input: Input | GraphInput, { parameters = {} }: SourceOptions): Source {
  if (input.format === 'graph') {
    throw new InputError({
      message: 'the input is a graph, which is no problem until it is given a number of colors',
      hint: 'color it with "fdsat color", or make a problem of it with "fdsat generate coloring"',
    });
  }
  const { problem, ...rest } = input;
  const [name] = Object.keys(parameters);
  if (name !== undefined) {
    throw new InputError({
      message: `cannot set the parameter "${name}": the input is ${rest.format}, not a model`,
      hint: 'only the modeling language has parameters',
    });
  }
  return { ...rest, specification: new Specification(problem) };
}
