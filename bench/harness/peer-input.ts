import { closeSync, openSync, writeFileSync } from 'node:fs';
import { toClauses } from '../../src/encode/to-cnf.js';
import { writeCnf } from '../../src/formats/write/dimacs.js';
import { readFile } from '../../src/node/read-file.js';

/** Rewrites whatever fdsat reads as strict, uncompressed CNF, with domains in the direct encoding. */
export async function writePeerInput(source: string, target: string): Promise<void> {
  const input = await readFile(source);
  if (input.format === 'graph' || input.format === 'fds') {
    throw new Error(`${source} is not DIMACS, WCNF, OPB or AIGER, so no peer can be given it`);
  }
  const encoded = toClauses(input.problem);
  const file = openSync(target, 'w');
  try {
    writeCnf(encoded, (bytes) => writeFileSync(file, bytes));
  } finally {
    closeSync(file);
  }
}
