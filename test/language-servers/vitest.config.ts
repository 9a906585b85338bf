import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../support/source-aliases.js';

export default defineConfig({
  plugins: [react()],
  resolve: { alias: sourceAliases },
  test: {
    include: ['test/language-servers/*.test.tsx'],
    environment: 'jsdom',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
