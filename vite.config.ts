import { existsSync, readdirSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import type { BuildEnvironmentOptions, Plugin } from 'vite';
import { defineConfig } from 'vitest/config';
import { testProjects } from './test/support/projects.js';
import { sourceAliases } from './test/support/source-aliases.js';

function library(): BuildEnvironmentOptions {
  const grammars = readdirSync('src/language/grammars').filter((name) => name.endsWith('.ts'));
  const entries = [
    'index.ts',
    'core.ts',
    'shiki.ts',
    ...['diff', 'lsp', 'vim', 'yjs'].map((addOn) => `${addOn}/index.ts`),
    'styles.css',
    ...grammars.map((name) => `language/grammars/${name}`),
  ];
  return {
    lib: { entry: entries.map((entry) => `src/${entry}`).filter(existsSync), formats: ['es'] },
    target: 'es2022',
    // An app minifies for itself, and its developer can read a stack trace.
    minify: false,
    cssMinify: true,
    cssCodeSplit: true,
    reportCompressedSize: false,
    rolldownOptions: {
      external: (id) => /^(@[\w-]+\/)?[\w-]+($|\/)/.test(id) && !id.startsWith('@oxc-project/'),
      // A file for each module lets an app's bundler leave out, or load later, whatever it does not need at once.
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        entryFileNames: '[name].js',
        assetFileNames: '[name][extname]',
      },
    },
  };
}

const finishLibrary: Plugin = {
  name: 'ropewalk:finish-library',
  apply: (config) => Boolean(config.build?.lib),
  // Whatever NODE_ENV says on the machine that installs from git.
  config: () => ({ oxc: { jsx: { development: false } } }),
  renderChunk: (code, { fileName }) =>
    fileName === 'index.js' && !/^["']use client/.test(code) ? `"use client";\n${code}` : null,
  generateBundle() {
    // TypeScript refuses `import 'ropewalk/styles.css'` unless it finds types for it.
    this.emitFile({ type: 'asset', fileName: 'styles.d.ts', source: 'export {};\n' });
  },
};

// The library build, Vitest and Storybook all read this file. Storybook drops `build`.
export default defineConfig(async () => ({
  plugins: [react(), finishLibrary],
  resolve: { alias: sourceAliases },
  // An inlined worker is a string, which no app can minify.
  worker: { rolldownOptions: { output: { minify: true } } },
  ...(process.env.VITEST ? { test: { projects: await testProjects() } } : { build: library() }),
}));
