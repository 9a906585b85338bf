import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { testProjects } from './test/support/projects.js';
import { sourceAliases } from './test/support/source-aliases.js';

// Storybook and Vitest both read this file.
export default defineConfig(async () => ({
  plugins: [react()],
  resolve: { alias: sourceAliases },
  test: process.env.VITEST ? { projects: await testProjects() } : undefined,
}));
