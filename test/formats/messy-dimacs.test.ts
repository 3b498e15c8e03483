import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../src/base/random.js';
import { InputReader, readInput } from '../../src/formats/read.js';
import { buildProblem, smallProblems, type PlainProblem } from '../support/problems.js';
import { forManySeeds, pick, readInPieces, some } from '../support/messy-text.js';
import { contentsOf, faultOf } from '../support/reading.js';

/** The scanner's window first slides after this many bytes. */
const WINDOW = 64 * 1024;

function messyLines({ sizes, clauses }: PlainProblem, random: Random) {
  const blank = () => pick(random, [' ', ' ', '\t', '   ']);
  const lines = [''];
  for (const clause of clauses) {
    const words = clause.map(([variable, equal, value]) =>
      sizes[variable] === 2 && random.coin()
        ? `${equal === (value === 1) ? '' : '-'}${variable + 1}`
        : `${variable + 1}${equal ? '=' : pick(random, ['!=', '≠'])}${value}`,
    );
    for (const word of [...words, '0']) {
      lines[lines.length - 1] += word + blank();
      if (random.below(3) === 0) {
        lines[lines.length - 1] += pick(random, ['', '', 'c é 1 0']);
        lines.push('');
      }
    }
  }
  const others = [
    ['p', 'cnf', sizes.length, clauses.length],
    ['c', 'p', 'cnf', 1, 1],
    ...sizes.flatMap((size, index) =>
      size !== 2 || random.coin() ? [['d', index + 1, size]] : [],
    ),
  ];
  for (const words of others) {
    lines.splice(random.below(lines.length + 1), 0, words.join(blank()));
  }
  // A long first line makes the window slide somewhere within the rest.
  const padding = WINDOW - 256 - random.below(lines.join('\n').length);
  return random.coin() ? [`c ${'.'.repeat(padding)}`, ...lines] : lines;
}

test('a problem reads the same in any form, cut anywhere', () => {
  fc.assert(
    fc.property(smallProblems, fc.integer(), (plain, seed) => {
      const random = new Random(seed);
      const { problem } = readInPieces(messyLines(plain, random), random);
      expect(contentsOf(problem)).toEqual(contentsOf(buildProblem(plain)));
    }),
    { seed: 1, numRuns: 600 },
  );
});

test('a stray word is located in any form, cut anywhere', () => {
  fc.assert(
    fc.property(smallProblems, fc.integer(), (plain, seed) => {
      const random = new Random(seed);
      const lines = messyLines(plain, random);
      const index = random.below(lines.length + 1);
      lines.splice(index, 0, '1≠0 ? 0');
      const { location } = faultOf(() => readInPieces(lines, random, { format: 'fd' }));
      expect(location).toEqual({
        line: index + 1,
        column: 5,
        excerpt: '1≠0 ? 0',
        excerptColumn: 1,
      });
    }),
    { seed: 2, numRuns: 300 },
  );
});

test('no literal is lost while the stores grow', () => {
  const reader = new InputReader();
  const count = 100_000;
  reader.write(Buffer.from(`${'1 '.repeat(count)}0\nd 2 3\n${'2=2 -1 0 '.repeat(count)}`));
  expect(contentsOf(reader.end().problem).clauses.join(';')).toBe(
    [Array(count).fill(1), ...Array(count).fill([4, -1])].join(';'),
  );
});

test('tidy clauses read the same on the fastest path, and errors after them keep their line', () => {
  forManySeeds((random) => {
    const literal = () => pick(random, [1, -1]) * (1 + random.below(pick(random, [9, 5000])));
    const clauses = [[1], ...some(random, 3000, () => some(random, 9, literal))];
    const lines = ['c', ...clauses.map((clause) => [...clause, 0].join(' '))];
    const text = lines.join('\n');
    const { sizes, clauses: read } = contentsOf(readInput(text).problem);
    expect(read.join(';')).toBe(clauses.join(';'));
    expect(sizes.length).toBe(Math.max(...clauses.flat().map(Math.abs)));
    const stray = pick(random, ['-0', '-', '67108865 0', '4294967297 0']);
    expect(faultOf(() => readInput(`${text}\n${stray}\n`)).location.line).toBe(lines.length + 1);
  }, 40);
});
