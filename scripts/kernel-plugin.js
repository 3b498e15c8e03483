// Puts the engine's hot code, compiled to WebAssembly, in the place of `kernel/compiled.ts`.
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

const COMPILED = /src[\\/]engine[\\/]kernel[\\/]compiled\.ts$/;
const WEB_ASSEMBLY_ENTRY = /src[\\/]webassembly\.ts$/;

/** For tests and benchmarks, which bundle the source: the code stands in the module itself. */
export function compiledKernel() {
  return replaceModule(COMPILED, async () => {
    const { code, layout } = await compileKernel();
    return `${layout}\nexport const loadImage = () => imageOf(${JSON.stringify(code)});`;
  });
}

/** For Node: the code comes from a JSON file, at this path from the chunk. */
export function kernelFromFile(path) {
  return replaceModule(
    COMPILED,
    async () => {
      const { layout } = await compileKernel();
      return `${layout}\nexport const loadImage = () => imageOf(require(${JSON.stringify(path)}));`;
    },
    path,
  );
}

/** For browsers: only `fdsat/webassembly` imports the JSON file, at this path from that entry. */
export function kernelOnRequest(path) {
  const compiled = replaceModule(COMPILED, async () => {
    const { layout } = await compileKernel();
    return `${layout}
      export let loadImage;
      export function useCode(code) { loadImage = () => imageOf(code); }`;
  });
  const entry = `
    import code from ${JSON.stringify(path)} with { type: 'json' };
    import { useCode } from './engine/kernel/compiled.js';
    useCode(code);`;
  return [compiled, replaceModule(WEB_ASSEMBLY_ENTRY, async () => entry, path)];
}

/** The new text may name one file that stays outside the bundle. */
function replaceModule(file, makeText, external) {
  return {
    name: 'compiled-kernel',
    enforce: 'pre',
    resolveId: external && ((id) => (id === external ? { id, external: true } : undefined)),
    load: {
      filter: { id: file },
      handler: async () => ({ code: await makeText(), moduleType: 'js' }),
    },
  };
}

/** Compiling takes seconds, so its result is kept under a hash of all that it depends on. */
export async function compileKernel() {
  const sources = [...filesIn('src/base'), ...filesIn('src/engine')];
  const hash = createHash('sha256');
  // The engine may call a function of `problem`, too.
  for (const path of [...sources, ...filesIn('src/problem'), ...filesIn('compiler')]) {
    hash.update(path).update(readFileSync(path));
  }
  const kept = join(CACHE, `kernel-${hash.digest('hex').slice(0, 16)}.json`);
  if (!existsSync(kept)) {
    const entry = new URL('../compiler/compile.ts', import.meta.url);
    const { compile } = await importTypeScript(entry, { external: ['typescript'] });
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${kept}.${process.pid}`, JSON.stringify(compile(sources)));
    renameSync(`${kept}.${process.pid}`, kept);
  }
  return JSON.parse(readFileSync(kept, 'utf8'));
}

function filesIn(folder) {
  return readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(ROOT, folder, name))
    .sort();
}
