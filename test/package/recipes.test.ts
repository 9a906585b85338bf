import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './run.js';

test('the recipes in the docs are the components that their stories run', () => {
  const folder = join(root, 'stories/recipes');
  const files = readdirSync(folder).filter((name) => name.endsWith('.tsx'));
  const blocks = readFileSync(join(root, 'docs/recipes.md'), 'utf8').matchAll(/^```tsx\n([^]*?)^```$/gm);
  expect(Array.from(blocks, ([, code]) => code).sort()).toEqual(
    files.map((name) => readFileSync(join(folder, name), 'utf8')).sort(),
  );
});
