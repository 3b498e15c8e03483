import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, it } from 'vitest';
import { writeDimacs } from '../../bench/generators/write.js';
import { writePeerInput } from '../../bench/harness/peer-input.js';
import { Random } from '../../src/base/random.js';
import { ordering } from '../../src/families/ordering.js';
import { queens } from '../../src/families/queens.js';
import { randomCsp } from '../../src/families/random-csp.js';
import { readFile } from '../../src/node/read-file.js';
import { backtrackModels } from '../support/backtrack.js';

const folder = mkdtempSync(join(tmpdir(), 'fdsat-bench-test-'));
const [source, target] = [join(folder, 'source'), join(folder, 'target')];
afterAll(() => rmSync(folder, { recursive: true }));

it.each([
  ['cnf', ordering(20)],
  ['fd', randomCsp({ variables: 6, size: 5, pairs: 9, nogoods: 8 }, { random: new Random(1) })],
])('writes a %s file that reads back as the same clauses', async (format, problem) => {
  expect(writeDimacs(problem, source, new Random(1))).toBe(format);
  const read = await readFile(source, { strict: true });
  const lines = ({ clauses }) => [...clauses].map(String).sort();
  expect(lines(read.problem)).toEqual(lines(problem));
});

it('writes other constraints as clauses, without helpers', async () => {
  writeDimacs(queens(6), source, new Random(1));
  const { problem } = await readFile(source, { strict: true });
  expect([problem.isClausal, problem.variables.count]).toEqual([true, 6]);
  expect(backtrackModels(problem)).toHaveLength(4);
});

it.each([
  ['compressed SATLIB', gzipSync('p cnf 2 1\n1 -2 0\n%\n0\n'), 'p cnf 2 1\n1 -2 0\n'],
  [
    'finite domains',
    'p cnf 1 1\nd 1 3\n1!=2 0\n',
    'p cnf 3 5\n-3 0\n1 2 3 0\n-1 -2 0\n-1 -3 0\n-2 -3 0\n',
  ],
])('gives peers plain CNF for %s', async (_, input, expected) => {
  writeFileSync(source, input);
  await writePeerInput(source, target);
  expect(readFileSync(target, 'utf8')).toBe(expected);
});
