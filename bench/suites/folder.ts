import { readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { Suite } from '../harness/bench.js';
import { race } from '../harness/race.js';

const DIMACS_NAME = /\.(cnf|dimacs|fd|fdcnf|mvcnf)(\.gz|\.xz)?$/i;
const DIMACS_HEADER = /^\s*p\s+(mv)?cnf\s/m;

/** A race on the DIMACS files in a folder and below it. */
export function folderSuite(folder: string): Suite {
  const instances = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .sort()
    .map((name) => ({ name, file: join(folder, name), isPlainCnf: false }))
    .filter(({ file }) => statSync(file).isFile() && isDimacs(file));
  if (instances.length === 0) {
    throw new Error(`${folder} holds no DIMACS file (such as .cnf, .cnf.gz, .cnf.xz or .fd)`);
  }
  return {
    summary: 'a race on files, which peers get as plain CNF',
    run: (bench) => race(bench, instances),
  };
}

/** Finite-domain files often have no extension, and then their header decides. */
function isDimacs(file: string): boolean {
  return extname(file) === ''
    ? DIMACS_HEADER.test(readFileSync(file, 'latin1'))
    : DIMACS_NAME.test(file);
}
