import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fdsat, ROOT, scratchFolder } from '../support/command.js';

/** A page's commands run in order in one folder, so each may use the files of those before it. */
test.each(['cluster', 'coloring', 'convert', 'generate', 'proofs'])(
  'the commands in docs/%s.md print what it shows',
  (name) => {
    const page = readFileSync(join(ROOT, `docs/${name}.md`), 'utf8');
    const examples = [...page.matchAll(/^\$ fdsat (.*)\n([^$`]*)/gm)];
    const folder = scratchFolder();
    const filter = (path: string) => !path.endsWith('playground');
    cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true, filter });
    expect(examples).not.toEqual([]);
    for (const [, line, shown] of examples) {
      const { stdout, stderr } = fdsat(line.split(' '), '', folder);
      expect([stdout.replace(/"stats":\{.*?\}/, '"stats":{...}'), stderr]).toEqual([shown, '']);
    }
  },
);
