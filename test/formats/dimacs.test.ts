import { describe, expect, test } from 'vitest';
import { readInput } from '../../src/formats/read.js';
import { contentsOf, faultOf } from '../support/reading.js';

const TWO_CLAUSES = {
  sizes: [2, 2, 2],
  clauses: [
    [1, -2],
    [2, 3],
  ],
};
const TEXT = 'c café\np cnf 3 2\n1 -2 0\n2 3 0\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('forms of one CNF', () => {
  test.each([
    ['plain', TEXT],
    ['a byte-order mark', `\uFEFF${TEXT}`],
    ['UTF-16 LE', utf16(`\uFEFF${TEXT}`)],
    ['UTF-16 BE', utf16(`\uFEFF${TEXT}`).swap16()],
    ['UTF-16 LE without a mark', utf16(TEXT)],
    ['UTF-16 BE without a mark', utf16(TEXT).swap16()],
    ['Latin-1 in a comment', Buffer.from(TEXT, 'latin1')],
    ['CRLF', TEXT.replaceAll('\n', '\r\n')],
    ['CR', TEXT.replaceAll('\n', '\r')],
    ['tabs', TEXT.replaceAll(' ', '\t')],
    ['no-break spaces', TEXT.replaceAll(' ', '\u00a0')],
    ['blank lines', TEXT.replaceAll('\n', '\n \n\n')],
    ['no last newline', TEXT.trimEnd()],
    ['a DOS end mark', `${TEXT}\x1a`],
    ['clauses that span and share lines', 'p cnf 3 2\n1\n-2\n0 2 3\n0\n'],
    ["SATLIB's ending", `${TEXT}%\n0\n\n`],
    ['comments among clauses', 'p cnf 3 2\n1\ncomment 7\n-2 0 c note 5 0\n2 c 9\n3 0\nc end'],
    ['a header in a comment', `c p cnf 9 9\n${TEXT}`],
    ['a padded header', `  p  cnf${' '.repeat(200_000)}3   2  \n1 -2 0 2 3 0`],
    ['a repeated header', `p cnf 3 2\n${TEXT}`],
    ['no header', '1 -2 0\n2 3 0\n'],
    ['the header last', '1 -2 0\n2 3 0\np cnf 3 2'],
    ['no last zero', 'p cnf 3 2\n1 -2 0\n2 3'],
    ['a comment of one long word', `c${'-'.repeat(200_000)}\n${TEXT}`],
    ['plus signs and leading zeros', '+1 -0000000000002 0 2 03 00'],
  ])('%s', (_, text) => {
    const { problem, format, warnings, projection } = readInput(text, { strict: true });
    expect(contentsOf(problem)).toEqual(TWO_CLAUSES);
    expect([format, warnings, projection]).toEqual(['cnf', [], undefined]);
  });

  test.each([
    ['too few clauses', 'p cnf 3 5\n1 -2 0 2 3 0', /count is 5, but the input has 2.*cut short/],
    ['too many clauses', 'p cnf 3 1\n1 -2 0 2 3 0', /count is 1, but the input has 2/],
    ['too many variables', 'p cnf 2 2\n1 -2 0 2 3 0', /count is 2, but variable 3/],
    ['no zeros', 'p cnf 3 2\n1 -2\n2 3\n', /each line is read as a clause/],
    ['no zeros and no header', '1 -2\n2 3', /each line is read as a clause/],
    ['some zeros', 'p cnf 3 2\n1 -2\n2 3 0\n', /missing on 1 of them/],
    ['a zero on its own line', 'p cnf 3 2\n1 -2\n2 3\n0\n', /missing on 1 of them/],
    ['clauses after %', '1 -2 0 2 3 0\n% note\n4 0', /"%" on line 2 ends the input/],
    ['a broken projection', 'c ind 1 x 0\n1 -2 0 2 3 0', /taken for a comment/],
  ])('%s: a warning, or an error when strict', (_, text, pattern) => {
    const { problem, warnings } = readInput(text);
    expect(contentsOf(problem)).toEqual(TWO_CLAUSES);
    expect(warnings).toHaveLength(1);
    expect(() => readInput(text, { strict: true })).toThrow(pattern);
  });
});

test.each([
  ['unused variables', 'p cnf 3 1\n1 0', [2, 2, 2], [[1]]],
  [
    'repeats and tautologies',
    '1 1 0 1 -1 0',
    [2],
    [
      [1, 1],
      [1, -1],
    ],
  ],
  ['a lone zero', 'p cnf 0 1\n0', [], [[]]],
  ['nothing to satisfy', 'p cnf 0 0', [], []],
  [
    'domains',
    'p cnf 3 2\nd 1 5\nd 2 3\n1=4 2!=0 0\n2=1 3=1 0',
    [5, 3, 2],
    [
      [5, -6],
      [7, 9],
    ],
  ],
  ['≠', 'd 1 3\n1≠2 1≠0 0', [3], [[-3, -1]]],
  ['plain literals of size 2', 'd 1 3\n2 -2 2=1 2=0 2!=0 0', [3, 2], [[4, -4, 4, -4, 4]]],
  [
    'domains after use',
    '2 1=2 0\nd 1 3\n-2 1=1 0',
    [3, 2],
    [
      [4, 3],
      [-4, 2],
    ],
  ],
  ['a size given twice', 'd 1 1\nd 1 1 c again\n1=0 0', [1], [[1]]],
  ['mvcnf', 'p mvcnf 1 1\n-1 0', [2], [[-1]]],
  ['a large domain', 'd 1 100000\n1=99999 0', [100_000], [[100_000]]],
])('reads %s', (_, text, sizes, clauses) => {
  expect(contentsOf(readInput(text, { strict: true }).problem)).toEqual({ sizes, clauses });
});

test.each([
  ['1 0', {}, 'cnf'],
  ['1=1 0', {}, 'fd'],
  ['d 1 2\n1 0', {}, 'fd'],
  ['p mvcnf 1 1\n1 0', {}, 'fd'],
  ['1 0', { format: 'fd' }, 'fd'],
  ['1 0', { fileName: 'a.fd.gz' }, 'fd'],
  ['p cnf 1 1\n1 0', { fileName: 'a.fd' }, 'cnf'],
  ['p cnf 1 1\n1 0', { fileName: 'a.wcnf' }, 'cnf'],
  ['1 0', { fileName: 'a.wcnf', format: 'cnf' }, 'cnf'],
])('%j with %j is %s', (text, options, format) => {
  expect(readInput(text, options).format).toBe(format);
});

test.each([
  ['c ind 3 1 0\nc p show 2 3 0\n1 2 3 0', [2, 0, 1]],
  ['c ind 0\n1 0', []],
  ['c ind is short for index\nc p weight 1 0.5 0\n1 0', undefined],
])('the projection of %j', (text, projection) => {
  expect(readInput(text, { strict: true }).projection).toEqual(projection);
});

describe('errors', () => {
  test.each([
    ['p cnf 3 3\n1 2 0\n2 -3\n\n', /ends inside clause 2 of 3/, 3, 5],
    ['p cnf 3 3\n1 2', /ends inside clause 1 of 3/, 2, 4],
    ['\n<!DOCTYPE html>\n<html>', /HTML/, 2, 1],
    ['1 2 0\r\n1 2x 0', /found "2x"/, 2, 3],
    ['1 c3 0', /found "c3"/, 1, 3],
    ['1 - 2 0', /found "-"/, 1, 3],
    ['1 -0 2 0', /found "-0"/, 1, 3],
    ['1-2 0', /found "1-2"/, 1, 1],
    ['1 \0 0', /binary/, 1, 3],
    ['1 −2 0', /ASCII "-"/, 1, 3],
    ['p cnf 3\n1 0', /header is incomplete/, 1, 1],
    ['p cnf -3 1', /unexpected "-3"/, 1, 7],
    ['p cnf 1 1\n1 0\np cnf 1 1\n-1 0', /second header/, 3, 1],
    ['d 1 3\n1≠0 1=3 0', /value 3 is outside.*0 to 2/, 2, 5],
    ['1=0 0\n1=2 0', /"d 1 3"/, 2, 1],
    ['1=4 0\nd 1 3', /value 4 is outside/, 2, 5],
    ['1=1 0\nd 1 1', /value 1 is outside/, 2, 5],
    ['d 1 3\n-1 0', /as a Boolean/, 2, 1],
    ['1 0\nd 1 3', /as a Boolean/, 2, 5],
    ['d 1 0', /at least 1/, 1, 5],
    ['d 1 -2', /at least 1/, 1, 5],
    ['d 1 3\nd 1 4', /two sizes, 3 and 4/, 2, 5],
    ['d 1\n1=0 0', /incomplete/, 1, 4],
    ['d 1 3 0', /no closing 0/, 1, 7],
    ['d 1 3\n0=1 0', /no variable 0/, 2, 1],
    ['d 1 3\n-1=1 0', /as in 1!=2/, 2, 1],
    ['d 1 3\n1= 1 0', /without blanks/, 2, 1],
    ['p cnf 2000000000 1', /limit/, 1, 7],
    ['d 1 2000000000', /limit/, 1, 5],
    ['d 1 40000000\nd 2 40000000', /limit/, 2, 5],
    ['4294967297 0', /limit/, 1, 1],
    ['1=1 1=4294967297 0', /limit/, 1, 5],
    ['p cnf 1 1\ne 1 0\n1 0', /quantifiers/, 2, 1],
  ])('%j', (text, pattern, line, column) => {
    expect(() => readInput(text)).toThrow(pattern);
    expect(faultOf(() => readInput(text)).location).toMatchObject({
      line,
      column,
      excerpt: text.split(/\r?\n/)[line - 1],
    });
  });

  test.each([
    ['', {}, /empty/],
    [' \n\n', {}, /empty/],
    ['c -> d', { format: 'cnf' }, /no header and no clauses/],
    ['p cnf 67108864 0\nd 1 3', {}, /limit/],
    ['1=1 0', { format: 'cnf' }, /finite-domain/],
    [Uint8Array.of(0x1f, 0x8b, 8), {}, /compressed with gzip/],
    [Uint8Array.of(0xff, 0xfe, 0, 0, 0x31, 0, 0, 0), {}, /UTF-32/],
  ])('%j with %j', (text, options, pattern) => {
    expect(() => readInput(text, options)).toThrow(pattern);
  });

  test('a long line gets its true column and a short excerpt', () => {
    const line = `${'1≠0 '.repeat(100_000)}oops ${'1 '.repeat(1000)}`;
    const { location } = faultOf(() => readInput(`c\n${line}`));
    const { excerpt, excerptColumn } = location;
    expect(location).toMatchObject({ line: 2, column: 400_001 });
    expect(excerpt).toMatch(/^.{40,80}oops.{40,80}$/);
    expect(line.startsWith(excerpt, excerptColumn - 1)).toBe(true);
  });
});

test.each([1, 2, 5000, 9000])(
  'a value too large for a later "d" line is placed: literal %i of a long line',
  (number) => {
    const literals = Array.from({ length: 9000 }, (_, index) => `${index + 1}≠2 `);
    const sizes = literals.map((_, index) => (index + 1 === number ? '' : `d ${index + 1} 3\n`));
    const { location } = faultOf(() =>
      readInput(`p cnf 9000 1\n${literals.join('')}0\n${sizes.join('')}`),
    );
    const column = literals.slice(0, number - 1).join('').length + 1;
    expect(location).toMatchObject({ line: 2, column });
    expect(location.excerpt.slice(column - location.excerptColumn)).toMatch(
      new RegExp(`^${number}≠2 `),
    );
  },
);
