import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import type { BuildEnvironmentOptions, Plugin } from 'vite';
import { defineConfig } from 'vitest/config';
import { testProjects } from './test/support/projects.js';
import { sourceAliases } from './test/support/source-aliases.js';

const addOns = ['diff', 'lsp', 'vim', 'yjs'];

/** Each use of these globals becomes an import, since Jest's jsdom hides them. */
const platformImports = Object.fromEntries(
  ['TextDecoder', 'TextEncoder', 'ReadableStream', 'structuredClone', 'DOMRect'].map(
    (name): [string, [string, string]] => [name, [resolve('src/tasks/platform.ts'), name]],
  ),
);

function library(): BuildEnvironmentOptions {
  const grammars = readdirSync('src/language/grammars').filter((name) => name.endsWith('.ts'));
  const entries = [
    'index.ts',
    'core.ts',
    'shiki.ts',
    ...addOns.map((addOn) => `${addOn}/index.ts`),
    'lsp/json/json-worker.ts',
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
      transform: { inject: platformImports },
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

/** An add-on's parts are marked one by one, so that a server component can still call its plain functions. */
function isForClient(fileName: string, code: string): boolean {
  const [folder = '', ...rest] = fileName.split('/');
  if (!addOns.includes(folder) || rest.join() === 'index.js') return fileName === 'index.js';
  return /^import .* from "(react\b|(\.\.\/)+(view|components)\/)/m.test(code);
}

const finishLibrary: Plugin = {
  name: 'ropewalk:finish-library',
  apply: (config) => Boolean(config.build?.lib),
  // Whatever NODE_ENV says on the machine that installs from git.
  config: () => ({ oxc: { jsx: { development: false } } }),
  renderChunk: (code, { fileName }) =>
    isForClient(fileName, code) && !/^["']use client/.test(code) ? `"use client";\n${code}` : null,
  generateBundle() {
    // TypeScript refuses `import 'ropewalk/styles.css'` unless it finds types for it.
    this.emitFile({ type: 'asset', fileName: 'styles.d.ts', source: 'export {};\n' });
  },
};

/**
 * A worker that imports a peer is the app's to bundle, so its `new URL(…, import.meta.url)` stays as it is written, and
 * the app's bundler picks the way to import the peer.
 */
const keepWorkerUrls: Plugin = {
  name: 'ropewalk:keep-worker-urls',
  apply: (config) => Boolean(config.build?.lib),
  enforce: 'pre',
  transform: (code) => (code.includes('new Worker(new URL(') ? code.replaceAll('import.meta.url', 'MODULE_URL') : null),
  renderChunk: (code) =>
    code.replaceAll('MODULE_URL', 'import.meta.url').replace('"./linked-service.js"', '"#json-service"'),
};

// The library build, Vitest and Storybook all read this file. Storybook drops `build`.
export default defineConfig(async () => ({
  plugins: [react(), finishLibrary, keepWorkerUrls],
  resolve: { alias: sourceAliases },
  // An inlined worker is a string, which no app can minify.
  worker: { rolldownOptions: { output: { minify: true } } },
  ...(process.env.VITEST ? { test: { maxWorkers: '100%', projects: await testProjects() } } : { build: library() }),
}));
