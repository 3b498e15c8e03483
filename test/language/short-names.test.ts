import { expect, test } from 'vitest';
import { Random } from '../../src/base/random.js';
import { ShortNames } from '../../src/language/short-names.js';
import { NOT_FOUND } from '../../src/problem/hash-index.js';
import { forSeeds } from '../support/seeds.js';

const CHARACTERS = [...'aaab1\x7f\x01\0á'];

test('short names are found as in a map, and no others are', () => {
  forSeeds((seed) => {
    const random = new Random(seed);
    const character = () => CHARACTERS[random.below(CHARACTERS.length)];
    const names = new ShortNames();
    const expected = new Map<string, number>();
    for (let index = 0; index < 1000; index++) {
      const word = Array.from({ length: 1 + random.below(10) }, character).join('');
      expect(names.find(word), word).toBe(expected.get(word) ?? NOT_FOUND);
      if (!expected.has(word)) {
        names.add(word, index);
        expected.set(word, word.length > 8 || /[\0á]/.test(word) ? NOT_FOUND : index);
      }
    }
  }, 20);
});
