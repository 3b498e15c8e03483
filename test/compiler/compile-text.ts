import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compile } from '../../compiler/compile.js';

/** Compiles the text as `sample.ts`, with these methods of its class `Sample` as the entries. */
export function compileText(text: string, entries: string[]) {
  const calls = entries.map((name) => `kernel.run(sample, sample.${name});`);
  const folder = mkdtempSync(join(tmpdir(), 'fdsat-'));
  try {
    const path = join(folder, 'sample.ts');
    writeFileSync(path, `${text}\nfunction start(sample: Sample, kernel) { ${calls.join(' ')} }`);
    return compile([path]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
