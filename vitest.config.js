import { defineConfig } from 'vitest/config';
import { compiledKernel } from './scripts/kernel-plugin.js';

/** Tests of the built product. The rest import the source, and need no build. */
const BUILT_TESTS = 'test/{cli,package,bench}/**/*.test.ts';

/** Tests that need Chromium or a Redis server. */
const SYSTEM_TESTS = 'test/system/**/*.test.ts';

// A guard against hangs only: speed is judged in the benchmarks.
const TIMEOUTS = { testTimeout: 180_000, hookTimeout: 180_000 };

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [compiledKernel()],
        test: {
          ...TIMEOUTS,
          name: 'source',
          include: ['test/**/*.test.ts'],
          exclude: [BUILT_TESTS, SYSTEM_TESTS],
        },
      },
      {
        test: {
          ...TIMEOUTS,
          name: 'built',
          include: [BUILT_TESTS],
          globalSetup: 'test/support/build.ts',
        },
      },
      {
        test: {
          ...TIMEOUTS,
          name: 'system',
          include: [SYSTEM_TESTS],
          globalSetup: 'test/support/build.ts',
        },
      },
    ],
  },
});
