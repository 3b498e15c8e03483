import { Budget } from '../base/budget.js';
import { finish } from '../base/work.js';
import type { AnyInput } from '../formats/input.js';
import { readModelSource } from '../queries/language.js';
import { sourceOf, type Source, type SourceOptions } from '../queries/source.js';

/** Finishes the reading of an input of any format, with no limit on time. */
export function readSource(input: AnyInput, options: SourceOptions = {}): Source {
  if (input.format !== 'fds') {
    return sourceOf(input, options);
  }
  const unlimited = new Budget();
  return finish(readModelSource(input.text, options, unlimited), unlimited)!;
}
