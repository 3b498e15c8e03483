import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { importTypeScript } from './import-typescript.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const CACHE = join(ROOT, 'node_modules/.cache/fdsat');

/** Puts the engine's hot code, compiled to WebAssembly, in the place of `kernel/compiled.ts`. */
export function compiledKernel() {
  return {
    name: 'compiled-kernel',
    enforce: 'pre',
    load: {
      filter: { id: /src[\\/]engine[\\/]kernel[\\/]compiled\.ts$/ },
      handler: async () => ({ code: await moduleText(), moduleType: 'js' }),
    },
  };
}

/** Compiling takes seconds, so its result is kept under a hash of all that it depends on. */
async function moduleText() {
  const sources = [...filesIn('src/base'), ...filesIn('src/engine')];
  const hash = createHash('sha256');
  for (const path of [...sources, ...filesIn('compiler')]) {
    hash.update(path).update(readFileSync(path));
  }
  const kept = join(CACHE, `kernel-${hash.digest('hex').slice(0, 16)}.js`);
  if (!existsSync(kept)) {
    const entry = new URL('../compiler/compile.ts', import.meta.url);
    const { compile } = await importTypeScript(entry, { external: ['typescript'] });
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${kept}.${process.pid}`, compile(sources));
    renameSync(`${kept}.${process.pid}`, kept);
  }
  return readFileSync(kept, 'utf8');
}

function filesIn(folder) {
  return readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(ROOT, folder, name))
    .sort();
}
