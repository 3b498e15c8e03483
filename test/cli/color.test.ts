import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Random } from '../../src/base/random.js';
import { fdsat, scratchFolder } from '../support/command.js';

const PENTAGON = 'p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n';

function json(args: string[], input: string) {
  const { status, stdout } = fdsat(['color', '--json', ...args], input);
  return { exitCode: status, ...JSON.parse(stdout) };
}

test('answers with and without -k', () => {
  const best = json([], PENTAGON);
  expect(best).toMatchObject({ exitCode: 0, status: 'optimal', cost: 3, lowerBound: 3 });
  expect(Object.keys(best.model)).toEqual(['1', '2', '3', '4', '5']);
  expect(json(['-k', '4'], PENTAGON)).toMatchObject({ exitCode: 0, status: 'sat', cost: 3 });
  const refuted = json(['-k', '2'], PENTAGON);
  expect(refuted).toMatchObject({ exitCode: 0, status: 'unsat', lowerBound: 3 });
  expect(refuted).not.toHaveProperty('model');
});

test('a limit leaves the best coloring so far', () => {
  const pairs = [...Array(60).keys()].flatMap((one) =>
    [...Array(one).keys()].map((at) => [one, at]),
  );
  const random = new Random(1);
  const edges = pairs.filter(() => random.coin());
  const result = json(['--conflict-limit', '0'], edges.map((ends) => ends.join(' ')).join('\n'));
  expect(result).toMatchObject({ exitCode: 2, status: 'unknown', reason: 'conflict-limit' });
  expect(result.lowerBound).toBeLessThan(result.cost);
  expect(edges.some(([one, other]) => result.model[one] === result.model[other])).toBe(false);
});

test('a picture keeps names as text, and is the same for the same seed', () => {
  const folder = scratchFolder();
  const draw = () => {
    expect(fdsat(['color', '--svg', 'map.svg'], 'a <b>&\n<b>& c\u001b\n', folder).status).toBe(0);
    return readFileSync(join(folder, 'map.svg'), 'utf8');
  };
  const picture = draw();
  expect(picture.match(/<circle/g)).toHaveLength(3);
  expect(picture).toContain('>&#60;b&#62;&#38;</text>');
  expect(picture).not.toContain('\u001b');
  expect(picture).not.toContain('NaN');
  expect(draw()).toBe(picture);
});

test('no picture is written without a coloring, or over the graph', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'ring.col'), PENTAGON);
  const color = (line: string) => fdsat(['color', 'ring.col', ...line.split(' ')], '', folder);
  expect(color('-k 2 --svg ring.svg').stderr).toContain('no picture was written');
  expect(color('--svg ring.col')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--svg would overwrite the input'),
  });
  expect(readdirSync(folder)).toEqual(['ring.col']);
  expect(readFileSync(join(folder, 'ring.col'), 'utf8')).toBe(PENTAGON);
});

test('solving a graph points to the color command', () => {
  expect(fdsat([], PENTAGON)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"fdsat color"'),
  });
});
