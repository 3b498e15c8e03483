import { expect, test, vi } from 'vitest';
import { readInput } from '../../src/formats/read.js';

// The true limits take gigabytes to reach.
vi.mock('../../src/base/limits.js', async (original) => ({
  ...(await original()),
  MAX_CLAUSES: 10,
  MAX_LITERALS: 30,
}));
vi.mock('../../src/formats/limits.js', () => ({ MAX_HELD_BYTES: 10_000, MAX_NAMES: 3 }));

const numbered = (count: number, text: (number: number) => string) =>
  Array.from({ length: count }, (_, index) => text(index + 1)).join('');

test.each([
  ['clauses', 'cnf', 10, (count) => '1 0\n'.repeat(count)],
  ['clauses without zeros', 'cnf', 10, (count) => '1\n'.repeat(count)],
  ['clauses without the last zero', 'cnf', 10, (count) => `${'1 0\n'.repeat(count - 1)}1`],
  ['XORs', 'xcnf', 10, (count) => 'x1 0\n'.repeat(count)],
  ['literals', 'cnf', 30, (count) => `${'1 '.repeat(count)}0`],
  ['OPB literals', 'opb', 30, (count) => `${'+1 x1 '.repeat(count)}>= 1;`],
  ['OPB constraints', 'opb', 10, (count) => '>= 1;'.repeat(count)],
  ['OPB variables', 'opb', 3, (count) => numbered(count, (number) => `+1 x${number} >= 1;`)],
  [
    'OPB products',
    'opb',
    3,
    (count) => numbered(count, (number) => `+1 x1${' x2'.repeat(number)} >= 1;`),
  ],
  ['hard and soft clauses', 'wcnf', 10, (count) => `h 1 0\n${'2 1 0\n'.repeat(count - 1)}`],
  ['WCNF literals', 'wcnf', 30, (count) => `h 1 0\n2 ${'1 '.repeat(count - 1)}0`],
  ['circuit inputs', 'aiger', 3, (count) => `aig ${count} ${count} 0 1 0\n2\n`],
  ['bytes of a graph', 'graph', 10_000, (count) => 'a b'.padEnd(count)],
  ['bytes of a circuit', 'aiger', 10_000, (count) => 'aag 1 1 0 1 0\n2\n2'.padEnd(count)],
  ['named vertices', 'graph', 3, (count) => numbered(count, (number) => `v${number}\n`)],
  ['bytes of a model', 'fds', 10_000, (count) => 'a'.repeat(count)],
])('%s are read up to their limit', (_, format, limit, textOf) => {
  expect(readInput(textOf(limit), { format }).format).toBe(format);
  expect(() => readInput(textOf(limit + 1), { format })).toThrow(/past the limit/);
});

test('headerless DIMACS may be longer than the text that is held', () => {
  expect(readInput(`1 2 0\n${'c note\n'.repeat(5000)}`).format).toBe('cnf');
  expect(readInput(`1\n0\n${'c note\n'.repeat(5000)}`).format).toBe('cnf');
});
