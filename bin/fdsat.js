#!/usr/bin/env node
// This folder is CommonJS, because starting Node's ESM loader takes longer than a small solve.
// eslint-disable-next-line @typescript-eslint/no-require-imports
require('../dist/cjs/cli.cjs');
