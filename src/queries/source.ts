import { InputError, type Diagnostic } from '../base/errors.js';
import type { FormatName, Input } from '../formats/input.js';
import { Specification } from '../problem/specification.js';
import type { Var } from '../problem/variables.js';

/** Values for a model's `param` statements, by name. */
export type Parameters = Readonly<Record<string, string>>;

/** An input of any format. Its statements are not yet lowered into its problem. */
export interface Source {
  readonly specification: Specification;
  readonly format: FormatName;
  readonly warnings: readonly Diagnostic[];
  /** The variables to project models on, if the input names any. */
  readonly projection?: readonly Var[];
}

export function sourceOf({ problem, ...rest }: Input, parameters: Parameters = {}): Source {
  const [name] = Object.keys(parameters);
  if (name !== undefined) {
    throw new InputError({
      message: `cannot set the parameter "${name}": the input is ${rest.format}, not a model`,
      hint: 'only the modeling language has parameters',
    });
  }
  return { ...rest, specification: new Specification(problem) };
}
