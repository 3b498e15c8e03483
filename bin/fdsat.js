#!/usr/bin/env node
// This folder is CommonJS, because starting Node's ESM loader takes longer than a small solve.
/* eslint-disable @typescript-eslint/no-require-imports */
require('../dist/cjs/code-cache.cjs').useCodeCache();
require('../dist/cjs/cli.cjs');
