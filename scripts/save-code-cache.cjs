// eslint-disable-next-line @typescript-eslint/no-require-imports
process.on('exit', require('../dist/cjs/code-cache.cjs').saveCodeCache);
