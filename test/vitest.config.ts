import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    exclude: ['node_modules', 'fixtures'],
    setupFiles: ['support/setup.ts'],
    // Most tests wait for a child process, so a worker more than there are cores keeps them busy.
    maxWorkers: Math.min(8, availableParallelism() + 1),
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
});
