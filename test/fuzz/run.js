import { importTypeScript } from '../../scripts/import-typescript.js';
import { compiledKernel } from '../../scripts/kernel-plugin.js';

const { main } = await importTypeScript(new URL('main.ts', import.meta.url), {
  plugins: [compiledKernel()],
});
main();
