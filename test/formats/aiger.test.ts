import { expect, test } from 'vitest';
import { readInput } from '../../src/formats/read.js';
import {
  assignmentsWhere,
  forManySeeds,
  readBytesInPieces,
  readInPieces,
  some,
  visibleModels,
} from '../support/messy-text.js';

function base128(number: number): number[] {
  return number < 128 ? [number] : [128 + (number % 128), ...base128(number >> 7)];
}

const binaryGate = ([output, left, right]) =>
  Buffer.from([...base128(output - left), ...base128(left - right)]);

test('a circuit keeps its models as text in any order, and as binary', () => {
  forManySeeds((random) => {
    const inputs = some(random, 3, () => 0).map((_, index) => 2 * index + 2);
    const gates = some(random, 5, () => 0).map((_, index) => {
      const output = 2 * (inputs.length + index + 1);
      const left = random.below(output);
      return [output, left, random.below(left + 1)];
    });
    const nodes = inputs.length + gates.length;
    const literal = () => random.below(2 * nodes + 2);
    const outputs = [literal(), ...some(random, 1, literal)];
    const bad = some(random, 1, literal);
    const invariants = some(random, 1, literal);
    const expected = assignmentsWhere(
      inputs.map(() => 2),
      (values) => {
        const truth = [0, ...values];
        const holds = (number) => truth[number >> 1] !== (number & 1);
        gates.forEach(([, left, right]) => truth.push(+(holds(left) && holds(right))));
        return [...outputs, ...bad].some(holds) && invariants.every(holds);
      },
    );

    const counts = [
      nodes,
      inputs.length,
      0,
      outputs.length,
      gates.length,
      bad.length,
      invariants.length,
    ].join(' ');
    const roots = [...outputs, ...bad, ...invariants];
    const gateLines = [];
    gates.forEach((gate) =>
      gateLines.splice(random.below(gateLines.length + 1), 0, gate.join(' ')),
    );
    const lines = [`aag ${counts}`, ...inputs, ...roots, ...gateLines, 'o0 out', 'c', '1 2 3'];
    expect(visibleModels(readInPieces(lines, random).problem)).toEqual(expected);
    const bytes = Buffer.concat([
      Buffer.from(`aig ${counts}\n${roots.join('\n')}\n`),
      ...gates.map(binaryGate),
    ]);
    expect(visibleModels(readBytesInPieces(bytes, random).problem)).toEqual(expected);
  });
});

test('binary gates may hold any byte', () => {
  const gates = Array.from({ length: 256 }, (_, delta) => [402 + 2 * delta, 401 + delta, 0]);
  const bytes = Buffer.concat([
    Buffer.from('aig 456 200 0 1 256\n2\n'),
    ...gates.map(binaryGate),
    Buffer.from('i1 b'),
  ]);
  const { problem } = readInput(bytes);
  // The constant is a helper too, and comes between the inputs and the gates.
  const inProblem = (literal) => (literal < 402 ? literal - 2 : literal);
  expect([...problem.gates.inputs].map(([left]) => left)).toEqual(
    gates.map(([, left]) => inProblem(left)),
  );
  expect(problem.names.nameOf(1)).toBe('b');
});

test('inputs go by their symbols, which are made distinct', () => {
  const { problem, warnings } = readInput('aag 3 3 0 1 0\n2\n4\n6\n2\ni0 carry in\ni2 i1');
  expect([0, 1, 2].map((variable) => problem.names.nameOf(variable))).toEqual([
    'carry in',
    'i1',
    'i1#2',
  ]);
  expect(warnings).toHaveLength(1);
});

test('a chain of 100,000 gates may be listed backwards', () => {
  const depth = 100_000;
  const gates = Array.from({ length: depth }, (_, gate) => `${2 * gate + 2} ${2 * gate + 4} 1`);
  const text = [`aag ${depth + 1} 1 0 1 ${depth}`, 2 * depth + 2, 2, ...gates].join('\n');
  expect(readInput(text).problem.gates.count).toBe(depth);
});

test.each([
  ['aag 1 0 1 0 0\n2 3', /latches/],
  ['aag 1 1 0 0 0 0 0 1\n2', /justice/],
  ['aag 1 1 0', /header/],
  ['aag 2 0 0 1 2\n2\n2 4 1\n4 3 1', /depends on itself/],
  ['aag 2 1 0 1 0\n2\n4', /literal 4 is used/],
  ['aag 2 1 0 1 1\n2\n2\n2 1 1', /defined twice/],
  ['aag 1 1 0 1 0\n3\n2', /even/],
  ['aag 1 1 0 1 0\n2\n4', /line 3.*past 3/],
  ['aag 2 1 0 1 1\n2\n4', /ends before a gate/],
  ['aag 2 1 0 1 0\n2\n2\n4 2 2', /expected a symbol/],
  ['aag 1 1 0 1 0\n2\n2\ni1 a', /no input 1/],
  ['aag 1 1 0 0 0\n2', /no outputs/],
  ['aig 2 1 0 1 1\n4\n\x02', /ends inside/],
  ['aig 2 1 0 1 1\n4\n\x02\x03', /damaged/],
  ['aig 1 1 0 1 0\r\n2\r\n', /carriage returns/],
  ['aig 60000000 60000000 0 1 0\n2\n', /limit/],
  ['aag 2000000000 0 0 1 0\n2\n', /limit/],
])('%j is refused', (text, pattern) => {
  expect(() => readInput(text, { strict: true })).toThrow(pattern);
});
