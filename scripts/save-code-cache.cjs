// eslint-disable-next-line @typescript-eslint/no-require-imports
require('../dist/cjs/code-cache.cjs').recordCodeCache();
