import { importTypeScript } from '../../scripts/import-typescript.js';

const { main } = await importTypeScript(new URL('main.ts', import.meta.url), 'fuzz');
main();
