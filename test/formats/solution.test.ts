import { expect, test } from 'vitest';
import { SolutionReader } from '../../src/formats/solution/reader.js';
import { Specification } from '../../src/problem/specification.js';

test.each(['```json\n{"p": true}\n```', '// exported\n{"p": true}'])(
  'the text before the JSON in %j is named as the fault',
  (text) => {
    const reader = new SolutionReader(new Specification());
    reader.write(Buffer.from(text));
    expect(() => reader.end()).toThrow(/other text stands before the JSON/);
  },
);
