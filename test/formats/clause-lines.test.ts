import { expect, test } from 'vitest';
import { IntLists } from '../../src/base/int-lists.js';
import { MAX_ATOMS } from '../../src/base/limits.js';
import { fromDimacs } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { writeClauseLines } from '../../src/formats/write/clause-lines.js';
import { forSeeds } from '../support/seeds.js';

function expectAsJoined(clauses: number[][]) {
  const lists = new IntLists();
  clauses.forEach((clause) => lists.add(clause.map(fromDimacs)));
  let text = '';
  writeClauseLines(lists, (bytes) => (text += new TextDecoder().decode(bytes)));
  expect(text).toBe(clauses.map((clause) => `${[...clause, 0].join(' ')}\n`).join(''));
}

test('clause lines spell the numbers on both sides of each power of ten, up to the last atom', () => {
  const numbers = [1, MAX_ATOMS];
  for (let power = 10; power < MAX_ATOMS; power *= 10) {
    numbers.push(power - 1, power, power + 1);
  }
  expectAsJoined([numbers, [], numbers.map((number) => -number)]);
});

test('clause lines are whole wherever a chunk ends', () => {
  forSeeds((seed) => {
    const random = new Random(seed);
    const literal = () => (random.below(2) ? 1 : -1) * (1 + random.below(2 ** random.below(27)));
    const clause = (length) => Array.from({ length }, literal);
    const short = Array.from({ length: 5000 }, () => clause(random.below(5)));
    expectAsJoined([...short, clause(12_000)]);
  }, 10);
});
