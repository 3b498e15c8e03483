import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // A guard against hangs only: speed is judged in the benchmarks.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
