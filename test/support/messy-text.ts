import fc from 'fast-check';
import { Random } from '../../src/base/random.js';
import type { ReadOptions } from '../../src/formats/input.js';
import { InputReader } from '../../src/formats/read.js';
import type { Problem } from '../../src/problem/problem.js';
import { allAssignments, bruteForceModels } from './brute-force.js';

export const pick = <T>(random: Random, choices: T[]) => choices[random.below(choices.length)];

/** Reads strictly, from chunks of random lengths that are wiped after use. */
export function readBytesInPieces(bytes: Uint8Array, random: Random, options?: ReadOptions) {
  const reader = new InputReader({ strict: true, ...options });
  for (let start = 0; start < bytes.length;) {
    const length = random.below(pick(random, [3, 3, 50, 3000]));
    const chunk = bytes.subarray(start, start + length);
    reader.write(chunk);
    chunk.fill(0);
    start += length;
  }
  return reader.end();
}

/** The same for lines, in a random encoding and with random line breaks. */
export function readInPieces(lines: string[], random: Random, options?: ReadOptions) {
  const text = pick(random, ['', '\uFEFF']) + lines.join(pick(random, ['\n', '\r\n', '\r']));
  const wide = Buffer.from(text, 'utf16le');
  const bytes = random.coin() ? Buffer.from(text) : random.coin() ? wide : wide.swap16();
  return readBytesInPieces(bytes, random, options);
}

/** Up to `most` results of `make`. */
export function some<T>(random: Random, most: number, make: () => T) {
  return Array.from({ length: random.below(most + 1) }, make);
}

/** Runs a check on many seeded generators. */
export function forManySeeds(check: (random: Random) => void, numRuns = 400) {
  fc.assert(
    fc.property(fc.integer(), (seed) => check(new Random(seed))),
    { seed: 1, numRuns },
  );
}

/** The assignments that pass a test, as sorted text. */
export function assignmentsWhere(sizes: number[], holds: (values: Int32Array) => boolean) {
  const all = Array.from(allAssignments(sizes), (values) => values.slice());
  return all.filter(holds).map(String).sort();
}

/** A problem's models in the same form, without the helpers, which come last. */
export function visibleModels(problem: Problem) {
  const isVisible = (_: number, variable: number) => !problem.variables.isHelper(variable);
  return bruteForceModels(problem)
    .map((model) => String(model.filter(isVisible)))
    .sort();
}
