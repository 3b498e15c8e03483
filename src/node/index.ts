import { fileURLToPath } from 'node:url';
import { show } from '../api/checks.js';
import type { Model } from '../api/model.js';
import { modelMaker, type ParseOptions } from '../api/parse.js';
import { readFile } from './read-file.js';

/**
 * Streams a file, plain, gzip or xz, into a model. The path `-` is standard input. Rejects with an
 * `InputError` if the file cannot be read or is wrong.
 */
export async function load(path: string | URL, options: ParseOptions = {}): Promise<Model> {
  if (typeof path !== 'string' && !(path instanceof URL)) {
    throw new TypeError(`load takes a path or a file URL, not ${show(path)}`);
  }
  const modelOf = modelMaker(options);
  const { format, strict } = options;
  const file = path instanceof URL ? fileURLToPath(path) : path;
  return modelOf(await readFile(file, { format, strict }));
}
