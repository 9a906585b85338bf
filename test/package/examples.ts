import { join } from 'node:path';
import { root } from './run.js';

/** Each block as a module, after as many blank lines as make an error's line that of the page. */
export function examplesIn(page: string, markdown: string): [path: string, code: string][] {
  const blocks = markdown.matchAll(/^ *(`{3,})(tsx?|typescript)\b.*\n([^]*?)^ *\1/gm);
  return [...blocks].map(({ 2: language, 3: code, index }, count) => [
    join(root, `${page}.${count + 1}.${language === 'tsx' ? 'tsx' : 'ts'}`),
    '\n'.repeat(markdown.slice(0, index).split('\n').length) + code,
  ]);
}
