import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';

const maxBytes = 60_000;
const hash = (text) => createHash('sha1').update(text).digest('hex');

function* walk(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory() && entry.name !== '.cache') yield* walk(join(folder, entry.name));
    else if (entry.isFile()) yield join(folder, entry.name);
  }
}

/**
 * Pairs of a language and up to `limit` of its files, picked by a hash of their names so that nobody chooses them.
 * Leaves out copies, and files that are large, minified or not UTF-8.
 */
export function collectFiles(folders, languageOf, limit) {
  const candidates = new Map();
  for (const path of folders.flatMap((folder) => [...walk(folder)])) {
    const language = languageOf(path);
    if (!language) continue;
    if (!candidates.has(language)) candidates.set(language, []);
    candidates.get(language).push({ path, order: hash(path.split(/[\\/]/).at(-2) + basename(path)) });
  }
  return [...candidates.keys()].sort().map((language) => {
    const files = new Map();
    for (const { path } of candidates.get(language).sort((a, b) => a.order.localeCompare(b.order))) {
      if (files.size === limit) break;
      if (statSync(path).size > maxBytes) continue;
      const text = readFileSync(path, 'utf8')
        .replace(/^\ufeff/, '')
        .replace(/\r\n?/g, '\n');
      const isReadable = !text.includes('\ufffd') && text.split('\n').every((line) => line.length <= 2000);
      if (text.trim() && isReadable) files.set(text, { path, text });
    }
    return [language, [...files.values()]];
  });
}
