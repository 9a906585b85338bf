import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { importsOf } from './support/import-graph.js';

const source = fileURLToPath(new URL('../src', import.meta.url));

function findCycles(graph: Map<string, string[]>): string[][] {
  const cycles: string[][] = [];
  const finished = new Set<string>();
  function visit(file: string, path: string[]) {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file]);
    else if (!finished.has(file)) {
      for (const target of graph.get(file) ?? []) visit(target, [...path, file]);
      finished.add(file);
    }
  }
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

test('the search finds a cycle, and takes a diamond for none', () => {
  const graph = new Map(Object.entries({ a: ['b', 'c'], b: ['d'], c: ['d'], d: ['e'], e: ['d'] }));
  expect(findCycles(graph)).toEqual([['d', 'e', 'd']]);
});

// `import type` leaves nothing in the built code, so it does not count.
test('no source module imports itself through others, at once or on demand', () => {
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((file) => /\.tsx?$/.test(file));
  const loadedBy = (file: string) =>
    importsOf(join(source, file))
      .filter(({ kind, isPackage }) => kind !== 'type' && !isPackage)
      .map(({ target }) => relative(source, target));
  const graph = new Map(files.map((file) => [file, loadedBy(file)]));
  expect(graph.get('index.ts')?.filter((file) => graph.has(file)).length).toBeGreaterThan(0);
  expect(graph.get('language/rules/grammar-imports.ts')).toContain('language/grammars/json.ts');
  expect(findCycles(graph).map((cycle) => cycle.join(' → '))).toEqual([]);
});
