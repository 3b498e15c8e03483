import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAX_ATOMS } from '../../src/base/limits.js';
import { fromDimacs, toDimacs } from '../../src/base/literal.js';
import { DratWriter } from '../../src/formats/write/drat.js';
import { ProofReader } from '../../src/formats/proof/reader.js';

type Step = ['add' | 'delete', number[]];

function read(input: string | Uint8Array, chunkLength = 1000) {
  const bytes = Buffer.from(input);
  const steps: Step[] = [];
  const keep = (kind: Step[0]) => (literals: Int32Array, start: number, end: number) =>
    void steps.push([kind, Array.from(literals.subarray(start, end), toDimacs)]);
  const reader = new ProofReader({ add: keep('add'), delete: keep('delete') });
  for (let start = 0; start < bytes.length; start += chunkLength) {
    reader.write(bytes.subarray(start, start + chunkLength));
  }
  return { steps, ...reader.end() };
}

function write(steps: Step[], format: 'binary' | 'text') {
  const chunks: Buffer[] = [];
  const writer = new DratWriter((bytes) => void chunks.push(Buffer.from(bytes)), format);
  for (const [kind, literals] of steps) {
    writer[kind](Int32Array.from(literals, fromDimacs), 0, literals.length);
  }
  writer.flush();
  return Buffer.concat(chunks);
}

describe.each(['binary', 'text'] as const)('a proof in %s', (format) => {
  const variable = fc.oneof(
    fc.integer({ min: 1, max: 60 }),
    fc.integer({ min: 1, max: MAX_ATOMS }),
  );
  const literal = fc.tuple(variable, fc.constantFrom(1, -1)).map(([number, sign]) => sign * number);
  const step = fc.tuple(fc.constantFrom('add', 'delete'), fc.array(literal));

  test('is read back', () => {
    const property = fc.property(
      fc.array(step),
      fc.integer({ min: 1, max: 50 }),
      (steps, chunk) => {
        expect(read(write(steps, format), chunk)).toEqual({ steps, isCutShort: false });
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('may start with a very long deletion', () => {
    const steps: Step[] = [['delete', Array.from({ length: 50_000 }, (_, index) => -index - 1)]];
    expect(read(write(steps, format), 7)).toEqual({ steps, isCutShort: false });
  });

  test('loses only its last step when it is cut', () => {
    const whole: Step = ['add', [1, 2]];
    const bytes = write([whole, ['add', [300, -400]]], format);
    const cuts = format === 'text' ? [2, 4, 7] : [1, 2, 5];
    for (const cut of cuts) {
      expect(read(bytes.subarray(0, -cut))).toEqual({ steps: [whole], isCutShort: true });
    }
  });
});

test('binary literals that look like text are binary', () => {
  expect(read('d 1 0\n\0').steps).toEqual([['delete', [16, -24, 16, 24, 5]]]);
});

test.each([
  'd 1 -2 0\r\n0\r\n',
  '\ufeffc Bew\u00e4hrt 3 0\rd\t1\u00a0\n -2 0 0',
  'd 1 -0000000002 0 c note\n0\ns UNSATISFIABLE\n\x1a',
  Buffer.from('d 1 -2 0\n0\n', 'utf16le'),
  Buffer.from('\ufeffd 1 -2 0\n0\n', 'utf16le'),
])('text as people save it: %j', (text) => {
  expect(read(text).steps).toEqual([
    ['delete', [1, -2]],
    ['add', []],
  ]);
});

test.each([
  ['1 0\n2 x 0\n', 'line 2, column 3: expected a literal, but found "x"'],
  ['1 d 2 0', 'found "d"'],
  ['1 - 2 0', 'found "-"'],
  ['1 -0 0', 'there is no variable 0'],
  ['4294967297 0', 'past the limit'],
  ['p cnf 1 1', 'found "p"'],
  [Uint8Array.of(97, 2, 0, 98), 'byte 4 of the binary proof'],
  [Uint8Array.of(97, 1, 0), 'there is no variable 0'],
  [Uint8Array.of(97, 130, 128, 128, 128, 16, 0), 'past the limit'],
])('refuses %j', (input, message) => {
  expect(() => read(input)).toThrow(message);
});

test('a lone minus sign is refused wherever a chunk ends', () => {
  const text = `${'c note\n'.repeat(10_000)}1 - 2 0${'\n'.repeat(300)}`;
  expect(() => read(text, 1)).toThrow('expected a literal');
});
