import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, version, type Plugin } from 'vite';
import { sourceAliases } from '../support/source-aliases.js';

export const root = dirname(fileURLToPath(import.meta.url));
const cache = join(root, 'node_modules/.cache/pages');
/** `y-monaco` imports Monaco by a path that its `exports` no longer allow. */
const oldMonacoPath = { find: /^monaco-editor\/esm\/vs\//, replacement: 'monaco-editor/' };

/** Gives the files that went into the page, relative to this folder and without those of packages. */
async function bundle(name: string, entry: string, outDir: string, minify: boolean): Promise<string[]> {
  let modules: string[] = [];
  const listModules: Plugin = {
    name: 'list-modules',
    buildEnd() {
      modules = [...this.getModuleIds()].map((id) => id.split('?')[0]!);
    },
  };
  await build({
    root,
    base: `/${name}/`,
    configFile: false,
    logLevel: 'error',
    plugins: [listModules],
    resolve: { alias: [...sourceAliases, oldMonacoPath], dedupe: ['react', 'react-dom', 'yjs'] },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    build: {
      outDir,
      minify,
      target: 'es2022',
      cssCodeSplit: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: join(root, entry),
        output: {
          entryFileNames: 'page.js',
          assetFileNames: ({ names }) => (names[0]?.endsWith('.css') ? 'page.css' : '[name]-[hash][extname]'),
        },
      },
    },
  });
  writeFileSync(join(outDir, 'page.css'), '\nbody { margin: 0 }', { flag: 'a' });
  writeFileSync(
    join(outDir, 'index.html'),
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><link rel="stylesheet" href="page.css">
     <div id="root"></div><script type="module" src="page.js"></script>`,
  );
  return modules.filter((id) => !id.includes('node_modules') && existsSync(id)).map((id) => relative(root, id));
}

/**
 * Builds a page into `outDir`. Each page is a build of its own, so that no editor shares a chunk with another. A page
 * with none of Ropewalk's source in it is kept, and used again until one of its files or a dependency changes.
 */
export async function buildPage(name: string, entry: string, outDir: string, minify: boolean): Promise<void> {
  function fingerprint(files: string[]) {
    const hash = createHash('sha256').update(JSON.stringify([entry, minify, version]));
    for (const file of ['package-lock.json', 'build-page.ts', ...files]) {
      hash.update(existsSync(join(root, file)) ? readFileSync(join(root, file)) : 'missing');
    }
    return hash.digest('hex');
  }

  const kept = join(cache, name);
  const record = `${kept}.json`;
  if (existsSync(record)) {
    const { files, hash } = JSON.parse(readFileSync(record, 'utf8'));
    if (hash === fingerprint(files)) return cpSync(kept, outDir, { recursive: true });
  }
  const files = await bundle(name, entry, outDir, minify);
  if (files.some((file) => file.startsWith(join('../../src')))) return;
  // The record goes first and comes back last, so that a copy that was cut short is never used.
  for (const path of [record, kept]) rmSync(path, { recursive: true, force: true });
  mkdirSync(cache, { recursive: true });
  cpSync(outDir, kept, { recursive: true });
  writeFileSync(record, JSON.stringify({ files, hash: fingerprint(files) }));
}
