import { closeSync, openSync, writeFileSync } from 'node:fs';
import { toClauses } from '../../src/encode/to-cnf.js';
import { writeCnf } from '../../src/formats/write/dimacs.js';
import { problemInput } from '../../src/formats/input.js';
import { readFile } from '../../src/node/read-file.js';

/** Rewrites whatever fdsat reads as strict, uncompressed CNF, with domains in the direct encoding. */
export async function writePeerInput(source: string, target: string): Promise<void> {
  const { problem } = problemInput(await readFile(source));
  const encoded = toClauses(problem);
  const file = openSync(target, 'w');
  try {
    writeCnf(encoded, (bytes) => writeFileSync(file, bytes));
  } finally {
    closeSync(file);
  }
}
