import { readFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { expect, inject, test } from 'vitest';
import { importsOf } from '../support/import-graph.js';
import { entryPoints, manifest, type EntryPoint } from './entry-points.js';
import { root, run } from './run.js';

const entries = entryPoints();
const isReact = (name: string) => /(^|\/)react($|-)/.test(name);

/** The packages that the entries' code or types import, at once or later. */
function packagesReachedFrom(starts: EntryPoint[]): string[] {
  const files = new Set(starts.flatMap(({ script, types }) => [script, types]));
  const packages = new Set<string>();
  for (const file of files) {
    for (const { target, isPackage } of importsOf(file)) {
      if (isPackage) packages.add(/^(@[^/]+\/)?[^/]+/.exec(target)![0]);
      else files.add(target);
    }
  }
  return [...packages].sort();
}

test('publint has nothing to say', async () => {
  const tarball = new Uint8Array(readFileSync(inject('tarball'))).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, level: 'warning' });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

test('are-the-types-wrong finds the types of each entry point right', async () => {
  const subpaths = Object.keys(manifest.exports)
    .filter((path) => !/\.(css|json)$/.test(path))
    .map((path) => path.replace('*', 'javascript'));
  const options = ['--no-definitely-typed', '--entrypoints', ...subpaths];
  // It fails by its exit code.
  expect(await run(root, 'npx', 'attw', inject('tarball'), ...options)).toContain('ropewalk/core');
});

test('only the main entry point is marked "use client"', () => {
  const marked = entries.filter(({ script }) => /^["']use client["']/.test(readFileSync(script, 'utf8')));
  expect(marked.map(({ name }) => name)).toEqual(['ropewalk']);
});

test('the style sheet is one file, in a layer, that fetches nothing', () => {
  const sheet = readFileSync(join(root, 'dist/styles.css'), 'utf8').replace(/\/\*.*?\*\//gs, '');
  expect(sheet).toContain('@layer');
  expect(sheet).not.toMatch(/@import|url\((?!["']?data:)/);
});

test('only ropewalk/shiki reaches Shiki', () => {
  const packages = packagesReachedFrom(entries.filter(({ name }) => name !== 'ropewalk/shiki'));
  expect(packages).toContain('react');
  expect(packages.filter((name) => name.includes('shiki'))).toEqual([]);
});

test('the core, Shiki and the languages reach no React', () => {
  const plain = entries.filter(({ name }) => /^ropewalk\/(core|shiki|languages)/.test(name));
  expect(packagesReachedFrom(plain).filter(isReact)).toEqual([]);
});

test('every package that is imported is declared, and every dependency is imported', () => {
  const reached = packagesReachedFrom(entries);
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies };
  expect(reached.filter((name) => !(name in declared))).toEqual([]);
  expect(Object.keys(manifest.dependencies).filter((name) => !reached.includes(name))).toEqual([]);
});

test('grammars, workers and the encoding detector load only on demand', () => {
  const loadedAtOnce = new Set([join(root, 'dist/index.js')]);
  const loadedLater: string[] = [];
  for (const file of loadedAtOnce) {
    for (const { target, kind } of isAbsolute(file) ? importsOf(file) : []) {
      if (kind === 'static') loadedAtOnce.add(target);
      else loadedLater.push(target);
    }
  }
  const isHeavy = (target: string) => /[\\/]grammars[\\/]|-worker\.js$/.test(target);
  expect(loadedLater.filter(isHeavy)).not.toEqual([]);
  expect([...loadedAtOnce].filter(isHeavy)).toEqual([]);
});
