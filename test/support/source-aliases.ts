import { fileURLToPath } from 'node:url';

const source = fileURLToPath(new URL('../../src', import.meta.url));

/** Lets tests and stories import the package by its public names, and get the source. */
export const sourceAliases = [
  { find: /^ropewalk$/, replacement: `${source}/index.ts` },
  { find: /^ropewalk\/(core|shiki)$/, replacement: `${source}/$1.ts` },
  { find: /^ropewalk\/(diff|lsp|vim|yjs)$/, replacement: `${source}/$1/index.ts` },
  { find: /^ropewalk\/styles\.css/, replacement: `${source}/styles.css` },
  { find: /^ropewalk\/languages\/(.+)$/, replacement: `${source}/language/grammars/$1.ts` },
];
