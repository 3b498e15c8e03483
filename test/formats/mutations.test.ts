import { expect, test } from 'vitest';
import { InputError } from '../../src/base/errors.js';
import { fromDimacs } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { pick, some } from '../support/messy-text.js';
import { forSeeds } from '../support/seeds.js';
import { BINARY_SAMPLES, TEXT_SAMPLES } from './samples.js';

/** For a longer run: `MUTATIONS=5000 npx vitest run test/formats/mutations.test.ts` */
const CASES = Number(process.env.MUTATIONS ?? 30);

/** Readers hold this much back to tell the format, and only then see where chunks end. */
const HEAD_LENGTH = 5000;
/** They read a word once this much has followed it. */
const LOOKAHEAD = 256;

const WORDS = [
  ...'0 -0 - + 1 -7 = != ≠ <= >= ; , " ` ~ * % # ( ) [ ] { .. : \0 \x1a \uFEFF \u00A0'.split(' '),
  ...'c p d x k g a h e v s o i0 cnf min: in 1e3 0.5 2000000000 __proto__'.split(' '),
  ...[' ', '\n', '\r', '\t', 'c ind ', '0'.repeat(300), '9'.repeat(400)],
];

const forRandoms = (check) => forSeeds((seed) => check(new Random(seed)), CASES);

/** What a reader makes of some bytes. Any exception but an `InputError` is a crash. */
function outcomeOf(open, bytes: Uint8Array, lengthAt = (_start: number) => bytes.length) {
  try {
    const reader = open();
    for (let start = 0, length; start < bytes.length; start += length) {
      length = lengthAt(start);
      const chunk = Buffer.from(bytes.subarray(start, start + length));
      reader.write(chunk);
      chunk.fill(0);
    }
    return reader.end();
  } catch (error) {
    if (!(error instanceof InputError)) {
      throw error;
    }
    expect(error.message).not.toMatch(/undefined|NaN|\[object/);
    return { faults: error.diagnostics };
  }
}

const objects = ({ faults, warnings = [] }) => faults !== undefined || warnings.length > 0;

/** The same text, as another editor or another hand would leave it. */
function resaved({ text, comment }, random: Random) {
  const blanks = () => pick(random, [' ', ' ', '\t', '  ', ' '.repeat(100)]);
  const note = () => `${comment} ${pick(random, ['1 0', 'é', '"', 'ab '.repeat(2000)])}`;
  const filler = () => (comment && random.coin() ? note() : pick(random, ['', blanks()]));
  const lines = text
    .split('\n')
    .flatMap((line) => [
      line.replace(/ /g, blanks) + some(random, 1, blanks).join(''),
      ...some(random, 2, filler),
    ]);
  const whole = pick(random, ['', '\uFEFF']) + lines.join(pick(random, ['\n', '\r\n', '\r']));
  const wide = Buffer.from(whole, 'utf16le');
  return pick(random, [() => Buffer.from(whole), () => wide, () => wide.swap16()])();
}

/** Deletes, overwrites, inserts or copies a few bytes, or cuts off the end. */
function damaged(clean: Buffer, random: Random, words = WORDS) {
  let bytes = clean;
  do {
    const place = random.below(bytes.length + 1);
    const from = random.below(bytes.length + 1);
    const [removed, added] = pick(random, [
      [1 + random.below(3), ''],
      [1, [random.below(256)]],
      [random.below(2), pick(random, words)],
      [0, ` ${pick(random, words)} `],
      [0, bytes.subarray(from, from + random.below(12))],
      [bytes.length, ''],
    ]);
    const parts = [bytes.subarray(0, place), Buffer.from(added), bytes.subarray(place + removed)];
    bytes = Buffer.concat(parts);
  } while (random.coin());
  return bytes;
}

test.each(TEXT_SAMPLES)('$name reads the same however it is saved', (sample) => {
  const { text, open } = sample;
  const clean = outcomeOf(open, Buffer.from(text));
  expect(objects(clean)).toBe(false);
  forRandoms((random) => {
    expect(outcomeOf(open, resaved(sample, random), () => random.below(400))).toEqual(clean);
  });
});

test.each(TEXT_SAMPLES.filter(({ takesAnyWord }) => !takesAnyWord))(
  'a foreign word in $name is never passed over',
  ({ text, open }) => {
    for (const { index } of text.matchAll(/\s|$/g)) {
      const isInOpbHeader = text.startsWith('*') && index <= text.indexOf('\n');
      const changed = `${text.slice(0, index)} ?${text.slice(index)}`;
      expect(objects(outcomeOf(open, Buffer.from(changed))), changed).toBe(!isInOpbHeader);
    }
  },
);

test.each(TEXT_SAMPLES.filter(({ isCounted }) => isCounted))(
  'a lost last line of $name is noticed',
  ({ text, open }) => {
    const start = text.lastIndexOf('\n');
    expect(objects(outcomeOf(open, Buffer.from(text.slice(0, start))))).toBe(true);
  },
);

test.each([...TEXT_SAMPLES, ...BINARY_SAMPLES])(
  'damaged $name gives a result or an input error, the same wherever chunks end',
  ({ text, open }) =>
    forRandoms((random) => {
      const padding = () => Buffer.alloc(pick(random, [0, 0, HEAD_LENGTH]), ' \n');
      const [before, body] = [padding(), damaged(Buffer.from(text), random)];
      const bytes = Buffer.concat([before, body, padding()]);
      const isNearBody = (start: number) =>
        start >= before.length && start < before.length + body.length + LOOKAHEAD;
      const lengthAt = (start: number) => (isNearBody(start) ? random.below(8) : HEAD_LENGTH);
      expect(outcomeOf(open, bytes, lengthAt)).toEqual(outcomeOf(open, bytes));
    }),
);

test('damaged CNF that draws no objection holds just the numbers that it spells', () => {
  const [{ text, open }] = TEXT_SAMPLES;
  const bodyStart = text.indexOf('\n') + 1;
  forRandoms((random) => {
    const body = damaged(Buffer.from(text.slice(bodyStart)), random, ['0', '-', '1', ' ', '\n']);
    const outcome = outcomeOf(open, Buffer.concat([Buffer.from(text.slice(0, bodyStart)), body]));
    if (!objects(outcome) && /^[-\d\s]*$/.test(String(body))) {
      const numbers = String(body).trim().split(/\s+/).map(Number);
      const spelled = numbers.map((number) => (number === 0 ? 'end' : fromDimacs(number)));
      const read = outcome.clauses.flatMap((clause) => [...clause, 'end']);
      expect(read).toEqual(numbers.at(-1) === 0 ? spelled : [...spelled, 'end']);
    }
  });
});
