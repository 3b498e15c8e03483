import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

/** Node 20 cannot run TypeScript, so the module is bundled first, under the given name. */
export async function importTypeScript(entry, name) {
  const bundle = new URL(`../node_modules/.cache/fdsat/${name}.mjs`, import.meta.url);
  await build({
    input: fileURLToPath(entry),
    platform: 'node',
    output: { file: fileURLToPath(bundle), codeSplitting: false },
  });
  return import(bundle);
}
