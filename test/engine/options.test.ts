import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeRange, OPTION_TABLE } from '../../src/engine/options.js';

test('the manual lists each option as the table has it', () => {
  const page = readFileSync(new URL('../../docs/options.md', import.meta.url), 'utf8');
  const [reference] = page.split('\n## ');
  const rows = reference.split('\n').filter((line) => line.startsWith('| `'));
  const listed = rows.map((row) =>
    row
      .replaceAll('`', '')
      .split(/ *\| */)
      .slice(1, -1),
  );
  const offered = Object.entries(OPTION_TABLE).map(([name, spec]) => [
    name,
    String(spec.default),
    describeRange(spec),
    spec.description,
  ]);
  expect(listed).toEqual(offered);
});
