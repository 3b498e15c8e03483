import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { Random } from '../../src/base/random.js';
import { Machine } from '../../src/engine/kernel/machine.js';
import { compileText } from './compile-text.js';
import { randomMethod } from './random-method.js';

const CASES = {
  'a sum that is declared Float': 'const sum: Float = first + second + first; this.total = sum;',
  'an alias of Float': 'const weight: Weight = first / 2; this.total = weight;',
  'a product with a large constant': 'this.flag = 1000 * first > second;',
  'a local that starts undefined in each round': `
    for (let round = 0; round < 2; round++) {
      let part: Part | undefined;
      this.note(part === undefined ? 1 : 2);
      part = this.parts[0];
    }`,
  'a field of a type that is written in place': 'this.box.count = first; this.box.isSet = true;',
  'a field that is first met where its type is narrowed':
    'this.count = this.chosen instanceof Heavy ? this.chosen.extra : 0;',
  'an optional call': 'this.missing?.weigh(this.note(first));',
  'an array that is replaced while it is assigned to': 'this.ints[1] = this.renew(first);',
  'arrays that are swapped, copied and cleared': `
    const { ints, spare } = this;
    spare.set(ints);
    ints.fill(0);
    this.ints = spare;
    this.spare = ints;`,
  strings: "this.mode = this.mode === 'odd' || first < 0 ? 'even' : 'odd';",
};

const RANDOM_METHODS = 60;
const INPUTS = [0, 1, -7, 200, 123_456_789, 2 ** 31 - 1, -(2 ** 31)];

const random = new Random(1);
const methods = Object.entries(CASES).map(([title, body], index) => ({
  title,
  text: `entry${index}(first: number, second: number): void { ${body} }`,
}));
for (let count = 0; count < RANDOM_METHODS; count++) {
  const text = randomMethod(`entry${methods.length}`, random);
  methods.push({ title: `random method ${count}`, text });
}

const SOURCE = `
  type Float = number;
  type Weight = Float;
  class Part {
    weigh(load: number): number { return load >> 1; }
  }
  class Heavy extends Part {
    extra = 5;
    weigh(load: number): number { return super.weigh(load) ^ this.extra++; }
  }
  export class Sample {
    count = 9; steps = 0; notes = 0; total: Float = 0.5; flag = false; mode = 'none';
    ints = Int32Array.of(1, -2, 3, -4, 5, -6, 7, 2 ** 31 - 1);
    spare = new Int32Array(8);
    bytes = Uint8Array.from(this.ints);
    signedBytes = Int8Array.from(this.ints);
    floats = Float64Array.from(this.ints);
    parts: Part[] = [new Part(), new Heavy()];
    chosen: Part = this.parts[0];
    missing: Part | undefined = undefined;
    box: { isSet: boolean; count: number } = { isSet: false, count: 0 };

    /** Remembers what it was given, and in which order. */
    note(item: number): number {
      this.notes = (Math.imul(this.notes, 31) + item + 1) | 0;
      return item;
    }
    renew(item: number): number {
      this.ints = new Int32Array(8);
      return item;
    }
    ${methods.map(({ text }) => text).join('\n')}
  }`;

let Sample;
let machine;
beforeAll(() => {
  const entries = methods.map((_, index) => `entry${index}`);
  const { code, layout } = compileText(SOURCE, entries);
  const script = ts.transpile(SOURCE.replace('export ', ''), { target: ts.ScriptTarget.ES2022 });
  const loaded = new Function(
    `${script}\n${layout.replace(/^import .*/gm, '')}\nreturn { Sample, imageOf };`,
  )();
  Sample = loaded.Sample;
  machine = new Machine(loaded.imageOf(code), new WebAssembly.Module(Buffer.from(code, 'base64')));
});

/** JSON takes -0 for 0, as an int does. */
function outcomeOf(call) {
  const sample = new Sample();
  return JSON.stringify({ result: call(sample), sample });
}

test.each(methods)('means the same in WebAssembly: $title', (method) => {
  const name = `entry${methods.indexOf(method)}`;
  for (const first of INPUTS) {
    const second = INPUTS[random.below(INPUTS.length)];
    const compiled = outcomeOf((sample) => machine.call(name, [sample, first, second]));
    const plain = outcomeOf((sample) => sample[name](first, second));
    expect(compiled, `${first}, ${second} in ${method.text}`).toBe(plain);
  }
});
