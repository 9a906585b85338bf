import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { loadLanguage } from '../../../src/language/index.js';
import { corpora, filesOf } from './corpora.js';
import { codemirror, ropewalk } from './editors.js';
import { retype } from './retype.js';

/** Of each file so many lines are typed, and of each language about so many. */
const FILE_LINES = 150;
const LANGUAGE_LINES = 1500;

const { values } = parseArgs({ options: { languages: { type: 'string' }, misses: { type: 'boolean' } } });
const names = values.languages?.split(',') ?? corpora.map(({ language }) => language);
const chosen = names.map((name) => {
  const corpus = corpora.find(({ language }) => language === name);
  if (corpus) return corpus;
  console.error(`Unknown language "${name}". Known are: ${corpora.map(({ language }) => language).join(', ')}`);
  process.exit(2);
});

console.log("Lines that come out with the file's own indentation.\n");
console.log('Language    Files  Lines  Ropewalk  CodeMirror     Bar');
for (const corpus of chosen) {
  const language = await loadLanguage(corpus.language);
  let [files, total, ourMisses, theirMisses] = [0, 0, 0, 0];
  for (const path of filesOf(corpus)) {
    if (total >= LANGUAGE_LINES) break;
    const lines = readFileSync(path, 'utf8').split(/\r?\n/).slice(0, FILE_LINES);
    const misses = retype(ropewalk(language, corpus.unit), lines);
    files++;
    total += lines.filter((text) => text.trim()).length;
    ourMisses += misses.length;
    theirMisses += retype(codemirror(corpus.peer(), corpus.unit), lines).length;
    for (const { line, got } of values.misses ? misses : []) {
      const above = lines.slice(0, line).findLast((text) => text.trim());
      console.log(
        `${path.pathname.split('/').at(-1)}:${line + 1}\n  above |${above}\n  right |${lines[line]}\n  got   |${got}`,
      );
    }
  }
  const [ours, theirs] = [ourMisses, theirMisses].map((misses) => 100 - (100 * misses) / total) as [number, number];
  const bar = Math.max(corpus.bar ?? 0, theirs);
  const share = (figure: number, width: number) => `${figure.toFixed(1)}%`.padStart(width);
  const counts = corpus.language.padEnd(11) + `${files}`.padStart(6) + `${total}`.padStart(7);
  console.log(`${counts}${share(ours, 10)}${share(theirs, 12)}${share(bar, 8)}  ${ours >= bar ? 'ok' : 'MISSED'}`);
  // Nothing here depends on the machine, so a missed bar is a failure.
  if (!(ours >= bar)) process.exitCode = 1;
}
