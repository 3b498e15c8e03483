import { fileURLToPath } from 'node:url';
import { show } from '../api/checks.js';
import { ADOPT_INPUT, Model } from '../api/model.js';
import { checkParseOptions, type ParseOptions } from '../api/parse.js';
import { problemInput } from '../formats/input.js';
import { readFile } from './read-file.js';

/**
 * Streams a file, plain, gzip or xz, into a model. The path `-` is standard input. Rejects with an
 * `InputError` if the file cannot be read or is wrong.
 */
export async function load(path: string | URL, options: ParseOptions = {}): Promise<Model> {
  if (typeof path !== 'string' && !(path instanceof URL)) {
    throw new TypeError(`load takes a path or a file URL, not ${show(path)}`);
  }
  checkParseOptions(options);
  const { format, strict, seed } = options;
  const model = new Model({ seed });
  const input = await readFile(path instanceof URL ? fileURLToPath(path) : path, {
    format,
    strict,
  });
  return model[ADOPT_INPUT](problemInput(input));
}
