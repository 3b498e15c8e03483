import { mkdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const CACHE = new URL('../node_modules/.cache/fdsat/', import.meta.url);

let bundles = 0;

/** Node 20 cannot run TypeScript, so the module is bundled first, with the given options. */
export async function importTypeScript(entry, options = {}) {
  const bundle = new URL(`${process.pid}-${bundles++}.mjs`, CACHE);
  mkdirSync(CACHE, { recursive: true });
  await build({
    ...options,
    input: fileURLToPath(entry),
    platform: 'node',
    checks: { bundlerTimings: false },
    output: { file: fileURLToPath(bundle), codeSplitting: false },
  });
  return import(bundle).finally(() => rmSync(bundle));
}
