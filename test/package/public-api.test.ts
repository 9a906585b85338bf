import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { apiReport, exportsOf, isOurs } from './api-report.js';
import { compile, errorsIn } from './compile.js';
import { entryPoints } from './entry-points.js';

const entries = entryPoints();
const program = compile(entries.map(({ types }) => types));

test('the public API is that of the report (after a change on purpose, run `npm run api:update`)', async () => {
  await expect(`${apiReport(program, entries)}\n`).toMatchFileSnapshot('public-api.txt');
});

test('the declaration files have no errors', () => {
  const files = program.getSourceFiles().filter(isOurs);
  expect(files.length).toBeGreaterThan(entries.length);
  expect(files.flatMap((file) => errorsIn(program, file.fileName))).toEqual([]);
});

test('each entry point exports at run time just the values that its types promise', async () => {
  for (const entry of entries) {
    const promised = exportsOf(program, entry).flatMap(({ name, isValue }) => (isValue ? name : []));
    expect(Object.keys(await import(pathToFileURL(entry.script).href)).sort(), entry.name).toEqual(promised);
  }
});
