// Compares the built-in languages with a second highlighter on real files. docs/languages.md gives the method.
import { parseArgs } from 'node:util';
import { collectFiles } from './collect-files.js';
import { loadLanguageApi } from './language-api.js';
import { pygmentsMarks, shikiMarks } from './references.js';

const references = { pygments: pygmentsMarks, shiki: shikiMarks };
const { values: options, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    against: { type: 'string', default: 'pygments' },
    languages: { type: 'string' },
    as: { type: 'string' },
    files: { type: 'string', default: '60' },
    show: { type: 'string', default: '0' },
  },
});
if (!folders.length || !Object.hasOwn(references, options.against)) {
  console.error(`Usage: node test/agreement/compare.js [options] FOLDER...
  --against pygments|shiki  The second highlighter. PYTHON names a Python that has Pygments.
  --languages a,b           Only these languages.
  --as name                 Read the files as this language, as for a dialect of SQL.
  --files N                 At most so many files of each language (60).
  --show N                  Print where the N worst files of each language disagree.`);
  process.exit(2);
}

const kindMarks = { comment: 'c', docComment: 'c', string: 's', regex: 's', escape: 's' };
const ownMarks = (tokens) => tokens.map(({ from, to, kind }) => (kindMarks[kind] ?? '.').repeat(to - from)).join('');

/** Counts the visible characters that both, and that either, give `mark`. Finds the longest run of differing lines. */
function tally(lines, ours, theirs, mark) {
  const result = { both: 0, either: 0, line: -1 };
  let run;
  let longest = 0;
  lines.forEach((text, line) => {
    const { both, either } = result;
    for (const { index } of text.matchAll(/\S/g)) {
      const votes = Number(ours[line][index] === mark) + Number(theirs[line]?.[index] === mark);
      if (votes > 0) result.either++;
      if (votes > 1) result.both++;
    }
    const differing = result.either - either - (result.both - both);
    if (!differing) return void (run = text.trim() ? undefined : run);
    run = { line: run?.line ?? line, size: (run?.size ?? 0) + differing };
    if (run.size > longest) [longest, result.line] = [run.size, run.line];
  });
  return result;
}

function showWorst(results, mark) {
  const missed = (result) => result[mark].either - result[mark].both;
  const worst = results.filter(missed).sort((a, b) => missed(b) - missed(a));
  for (const result of worst.slice(0, Number(options.show))) {
    const { line } = result[mark];
    console.log(`  ${missed(result)} in ${mark === 'c' ? 'comments' : 'strings'}: ${result.path}:${line + 1}`);
    for (const row of [result.lines, result.ours, result.theirs]) console.log(`    ${row[line]?.slice(0, 110)}`);
  }
}

const { api, close } = await loadLanguageApi();
const { languageForFileName, loadLanguage, tokenize } = api;
const wanted = options.languages?.split(',');
const languageOf = (path) => {
  const name = languageForFileName(path)?.name;
  return !wanted || wanted.includes(name) ? name : undefined;
};

console.log(`| Language | Files | Lines | Comment characters | Comments | Strings |\n${'| --- '.repeat(6)}|`);
for (const [found, files] of collectFiles(folders, languageOf, Number(options.files))) {
  const language = await loadLanguage(options.as ?? found);
  const texts = files.map(({ text }) => text);
  const marks = await references[options.against](language.name, texts);
  if (!marks) continue;
  const results = files.map(({ path, text }, index) => {
    const [lines, ours, theirs] = [text.split('\n'), tokenize(text, language).map(ownMarks), marks[index]];
    return { path, lines, ours, theirs, c: tally(lines, ours, theirs, 'c'), s: tally(lines, ours, theirs, 's') };
  });
  const sum = (read) => results.reduce((total, result) => total + read(result), 0);
  const share = (mark) => {
    const either = sum((result) => result[mark].either);
    return either ? `${(Math.floor((1000 * sum((result) => result[mark].both)) / either) / 10).toFixed(1)}%` : 'none';
  };
  const counts = [files.length, sum(({ lines }) => lines.length), sum(({ c }) => c.either)];
  const cells = [language.name, ...counts.map((count) => count.toLocaleString('en')), share('c'), share('s')];
  console.log(`| ${cells.join(' | ')} |`);
  for (const mark of 'cs') showWorst(results, mark);
}
await close();
