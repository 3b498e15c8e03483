import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromDimacs } from '../../src/base/literal.js';
import { ByteWriter } from '../../src/formats/bytes/byte-writer.js';
import { DratWriter } from '../../src/formats/write/drat.js';
import { readInput } from '../../src/formats/read.js';
import { writeCnf } from '../../src/formats/write/dimacs.js';
import { bytesWrittenBy } from '../support/reading.js';

test('integers and text come out whole, also where the buffer fills', () => {
  const item = fc.oneof(fc.integer(), fc.maxSafeInteger(), fc.string({ unit: 'grapheme' }));
  fc.assert(
    fc.property(fc.nat(40), fc.array(item), (room, items) => {
      const filler = '.'.repeat(64 * 1024 - room);
      const bytes = bytesWrittenBy((sink) => {
        const writer = new ByteWriter(sink);
        writer.ascii(filler);
        items.forEach((item) =>
          typeof item === 'string' ? writer.text(item) : writer.integer(item),
        );
        writer.flush();
      });
      expect(bytes.toString()).toBe(filler + items.join(''));
    }),
    { seed: 1, numRuns: 300, examples: [[3, [0, 9, 10, -100, 1e9, 2 ** 31 - 1, -(2 ** 31)]]] },
  );
});

function proofIn(format: 'binary' | 'text') {
  return bytesWrittenBy((sink) => {
    const literals = Int32Array.from([9, 1, -63, 64, -8193], fromDimacs);
    const proof = new DratWriter(sink, format);
    proof.add(literals, 1, 3);
    proof.delete(literals, 3, 5);
    proof.add(literals, 0, 0);
    proof.flush();
  });
}

test('text DRAT', () => {
  expect(proofIn('text').toString()).toBe('1 -63 0\nd 64 -8193 0\n0\n');
});

test('binary DRAT', () => {
  expect(proofIn('binary').toString('hex')).toBe('61027f00' + '64800183800100' + '6100');
});

test('CNF is written as it was read', () => {
  const text = 'p cnf 12 3\n1 -10 1 0\n0\n-3 0\n';
  expect(bytesWrittenBy((sink) => writeCnf(readInput(text).problem, sink)).toString()).toBe(text);
});

test('a finite-domain problem is not passed off as CNF', () => {
  expect(() => writeCnf(readInput('d 1 1').problem, () => {})).toThrow(/must be encoded/);
});

test('other constraints are not dropped from CNF', () => {
  const { problem } = readInput('1 2 0');
  problem.xors.add([0, 2]);
  expect(() => writeCnf(problem, () => {})).toThrow(/must be encoded/);
});
