import { expect, test } from 'vitest';
import { compileText } from './compile-text.js';

const STRANGER = 'an object can pass only for a type that its class extends or implements';

const REFUSED = {
  'const half: number = this.count / 2;': 'float where int is wanted; declare it as Float',
  'this.list[0] = 1;': 'compiled code can only read a plain array',
  'this.list.push(1);': 'this method cannot be compiled',
  'this.name.trim();': 'this method cannot be compiled',
  'const other = new Sample();': 'compiled code can only create typed arrays',
  'const next = () => 1;': 'this expression cannot be compiled',
  'if (this.count) {}': 'int where boolean is wanted',
  'for (const item of this.list) {}': 'this statement cannot be compiled',
  'const first = (this.count = 1);': 'this has no value in compiled code',
  'const first = this.box?.size();': 'this has no value in compiled code',
  "if (this.name < 'b') {}": 'these values cannot be compared',
  'if (this.list === this.list) {}': 'these values cannot be compared',
  "this.name += 's';": 'only numbers can be calculated with',
  'this.count = this.name.length;': 'this member cannot be read',
  'this.count = super.double;': 'this expression cannot be compiled',
  'this.double = 2;': 'an accessor cannot stand in for a field',
  'this.count = this.doubled.double;': 'an accessor cannot stand in for a field',
  'this.log.lines = 0;': 'this cannot be assigned',
  'this.log.take(this);': 'a foreign method cannot be given an object or a plain array',
  'this.orphan.act();': 'no class that is compiled has this member',
  'countOf(this);': STRANGER,
  'countOf(this.tally);': STRANGER,
  'const either = this.count > 0 ? this.tally : this.box;': STRANGER,
  'let flag: boolean | undefined;': 'only objects and strings can be undefined',
  'let box: Box | null;': 'only objects and strings can be undefined, and nothing can be null',
  'let shares: Float[];': 'a plain array can hold only integers or objects',
  'let seen: Set<number>;': 'this type cannot be compiled',
  'same(this);': 'only plain functions and methods can be called',
};

const DECLARATIONS = `
  type Float = number;
  interface Counter { count: number }
  interface Tally extends Counter { marks: number }
  interface Doubled { readonly double: number }
  interface Orphan { act(): void }
  /** @foreign */
  interface Log { lines: number; take(sample: Sample): void }
  class Box { size(): number { return 1; } }
  class Base implements Doubled {
    count = 0; name = 'a'; list = [1]; box?: Box; doubled: Doubled; tally: Tally; log: Log; orphan: Orphan;
    get double(): number { return 2 * this.count; }
    set double(value: number) { this.count = value >> 1; }
  }
  function countOf(counter: Counter): number { return counter.count; }
  function same<Item>(item: Item): Item { return item; }`;

function complaintsAbout(text, entries) {
  try {
    compileText(text, entries);
    return [];
  } catch (error) {
    return error.message.split('\n').map((line) => line.replace(/^.*sample\.ts:/, ''));
  }
}

test('refuses, line by line, what would not mean the same in WebAssembly', () => {
  const statements = Object.keys(REFUSED);
  const methods = statements.map((statement, index) => `entry${index}(): void { ${statement} }`);
  const text = ['export class Sample extends Base {', ...methods, '}', DECLARATIONS].join('\n');
  const entries = statements.map((_, index) => `entry${index}`);
  expect(complaintsAbout(text, entries)).toEqual(
    Object.values(REFUSED).map((text, index) => expect.stringContaining(`${index + 2}: ${text}`)),
  );
});

test.each([
  ['go(): void {} } class Heir extends Sample { go(): void {}', 'an entry cannot be overridden'],
  ["go(name = 'a'): void {}", 'a default would not take the place of undefined'],
  ['go(): Sample | undefined { this.go(); return; }', 'WebAssembly.Module()'],
])('refuses the entry %s', (members, complaint) => {
  expect(complaintsAbout(`export class Sample { ${members} }`, ['go'])).toEqual([
    expect.stringContaining(complaint),
  ]);
});
