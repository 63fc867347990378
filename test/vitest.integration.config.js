import { defineConfig } from 'vitest/config';

// Installs from the registry and builds real apps, so it is left out of `pnpm test`.
export default defineConfig({
  test: {
    include: ['integration/*.test.js'],
    globalSetup: ['support/pack.js'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // A scan mostly waits for its page.
    maxWorkers: 2,
  },
});
