import { expect, test } from 'vitest';
import { releases } from '../release/releases.js';
import { compile, errorsIn } from './compile.js';
import { examplesIn } from './examples.js';

// The examples stand in the root, where `ropewalk` resolves to the build. An error's line is that of the record.
test.for(releases)('the examples in the docs of release $name still compile', ({ name, read }) => {
  const examples = examplesIn(`${name}-examples.md`, read('examples.md'));
  const lostImport = examplesIn('lost.md', "```ts\nimport { Lost } from 'ropewalk';\n```\n");
  const program = compile([], new Map([...examples, ...lostImport]));
  expect(errorsIn(program, lostImport[0]![0])).toEqual([expect.stringContaining("no exported member 'Lost'")]);
  expect(examples).toHaveLength(read('examples.md').match(/^## .*, example \d+$/gm)!.length);
  expect(examples.flatMap(([path]) => errorsIn(program, path))).toEqual([]);
});
