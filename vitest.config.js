import { defineConfig } from 'vitest/config';
import { compiledKernel } from './scripts/kernel-plugin.js';
import { directImports } from './test/support/direct-imports.js';

/** Tests of the built product. The rest import the source, and need no build. */
const BUILT_TESTS = 'test/{cli,package,bench}/**/*.test.ts';

/** Tests that need Chromium or a Redis server. */
const SYSTEM_TESTS = 'test/system/**/*.test.ts';

const MOCKING_TESTS = ['test/formats/limits.test.ts', 'test/cli/process.test.ts'];

const BUILD = { globalSetup: 'test/support/build.ts' };

function project(name, settings) {
  // The timeouts only guard against hangs: speed is judged in the benchmarks.
  const timeouts = { testTimeout: 180_000, hookTimeout: 180_000 };
  return { plugins: [compiledKernel(), directImports()], test: { name, ...timeouts, ...settings } };
}

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      project('source', {
        include: ['test/**/*.test.ts'],
        exclude: [BUILT_TESTS, SYSTEM_TESTS, ...MOCKING_TESTS],
        // Files that share a process also share the loaded and optimized engine.
        isolate: false,
      }),
      project('mocking', { include: MOCKING_TESTS }),
      project('built', { ...BUILD, include: [BUILT_TESTS], exclude: MOCKING_TESTS }),
      project('system', { ...BUILD, include: [SYSTEM_TESTS] }),
    ],
  },
});
