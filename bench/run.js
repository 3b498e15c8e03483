import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

// Node 20 cannot run TypeScript, so the benchmark is bundled first.
const bundle = new URL('../node_modules/.cache/fdsat/bench.mjs', import.meta.url);
await build({
  input: fileURLToPath(new URL('main.ts', import.meta.url)),
  platform: 'node',
  output: { file: fileURLToPath(bundle), codeSplitting: false },
});
const { main } = await import(bundle);
await main(fileURLToPath(new URL('..', import.meta.url)));
