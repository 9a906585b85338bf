import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tokenKindFallbacks } from '../../src/language/tokenizer.js';

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

test('every variable that a theme declares is in the manual', () => {
  const declared = (read('src/theme/palettes.css') + read('src/theme/themes.css')).match(/--rw-[\w-]+(?=:)/g)!;
  const named = declared.filter((name) => !/^--rw-(token|marker)-/.test(name));
  expect(named.length).toBeGreaterThan(30);
  expect(named.filter((name) => !read('docs/themes.md').includes(`\`${name}\``))).toEqual([]);
});

test('the manual gives every token kind with the kind that it falls back to', () => {
  const rows = read('docs/highlighting.md').matchAll(/^\| (`.*?)\|.*\| (?:`(\w+)`)? *\|$/gm);
  const listed = [...rows].flatMap(([, kinds, coarser]) =>
    kinds!.match(/\w+/g)!.map((kind) => [kind, coarser ?? null]),
  );
  expect(Object.fromEntries(listed)).toEqual(tokenKindFallbacks);
});
