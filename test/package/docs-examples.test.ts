import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, errorsIn } from './compile.js';
import { examplesIn } from './examples.js';
import { root } from './run.js';

const docs = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' });
const pages = ['README.md', ...docs.filter((name) => name.endsWith('.md')).map((name) => `docs/${name}`)];
const examples = new Map(pages.map((page) => [page, examplesIn(page, readFileSync(join(root, page), 'utf8'))]));
const wrong = examplesIn('wrong.md', "Text\n\n```ts\nimport { Rope } from 'ropewalk/core';\nRope.from(1);\n```\n");
const program = compile([], new Map([...wrong, ...[...examples.values()].flat()]));

test('a wrong example is caught, at its line', () => {
  expect(errorsIn(program, wrong[0]![0])).toEqual([expect.stringMatching(/^wrong\.md\.1\.ts:5: .*'number'/)]);
});

test('the README has an example', () => {
  expect(examples.get('README.md')).not.toEqual([]);
});

test.for(pages.filter((page) => examples.get(page)!.length > 0))('the examples in %s compile', (page) => {
  expect(examples.get(page)!.flatMap(([path]) => errorsIn(program, path))).toEqual([]);
});
