import { defineConfig } from 'vitest/config';

// Apart from `npm test`, since these need nginx, Python and SeaweedFS.
export default defineConfig({
  test: { include: ['test/servers/*.test.ts'], testTimeout: 120_000, hookTimeout: 180_000 },
});
