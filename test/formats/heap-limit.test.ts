import { afterAll, expect, test, vi } from 'vitest';
import { readInput } from '../../src/formats/read.js';

/** Leaves 9 MB for constraints: 5,898 counts, 10,485 XORs or 31,457 `a` lines. */
const HEAP_LIMIT = 73 * 2 ** 20;

const v8 = { getHeapStatistics: () => ({ heap_size_limit: HEAP_LIMIT }) };
const spy = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(v8);
afterAll(() => spy.mockRestore());

test.each([
  ['knf', 'k 2 1 2 3 0\n', 5898],
  ['knf', '1 2 3 <= 1\n', 5898],
  ['opb', '+2 x1 +1 x2 +1 x3 >= 2;\n', 5898],
  ['opb', '+2 x1 +1 x2 +1 x3 = 2;\n', 2949],
  ['xcnf', 'x1 2 0\n', 10_485],
  ['icnf', 'a 1 0\n', 31_457],
])('%s takes as many of %j as fit in the heap', (format, line, most) => {
  expect(readInput(line.repeat(most), { format }).format).toBe(format);
  expect(() => readInput(line.repeat(most + 1), { format })).toThrow(
    /heap of 73 MB.*--max-old-space-size/,
  );
});

test('OPB constraints that are clauses need no heap', () => {
  const { problem } = readInput('+1 x1 +1 x2 >= 1;\n'.repeat(10_000));
  expect(problem.clauses.count).toBe(10_000);
});
