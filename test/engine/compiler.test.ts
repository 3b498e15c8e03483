import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../compiler/compile.js';

const REFUSED = {
  'const half: number = this.count / 2;': 'float where int is wanted; declare it as Float',
  'this.list[0] = 1;': 'compiled code can only read a plain array',
  'this.list.push(1);': 'this method cannot be compiled',
  'const other = new Sample();': 'compiled code can only create typed arrays',
  'const next = () => 1;': 'this expression cannot be compiled',
  'if (this.count) {}': 'int where boolean is wanted',
  'for (const item of this.list) {}': 'this statement cannot be compiled',
};

test('refuses, line by line, what would not mean the same in WebAssembly', () => {
  const statements = Object.keys(REFUSED);
  const lines = [
    'declare const kernel; export class Sample { count = 0; list = [1];',
    ...statements.map((statement, index) => `entry${index}(): void { ${statement} }`),
    `start() { ${statements.map((_, index) => `kernel.run(this, this.entry${index});`).join('')} } }`,
  ];
  const folder = mkdtempSync(join(tmpdir(), 'fdsat-'));
  const path = join(folder, 'sample.ts');
  writeFileSync(path, lines.join('\n'));
  const complaints = Object.values(REFUSED).map((text, index) => `sample.ts:${index + 2}: ${text}`);
  expect(() => compile([path])).toThrow(new RegExp(complaints.join('.*'), 's'));
  rmSync(folder, { recursive: true });
});
