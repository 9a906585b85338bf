import { defineConfig } from 'vitest/config';

// Apart from `npm test`, since these install and build whole apps.
export default defineConfig({
  test: {
    include: ['test/apps/*.test.ts'],
    globalSetup: ['test/package/pack.ts'],
    fileParallelism: false,
    testTimeout: 180_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
