// Looks for patterns that backtrack: times every built-in language on longest lines made of one repeated piece.
import { loadLanguageApi } from './language-api.js';

/** The longest line that is tokenized whole, and the longest statement that a rule of indentation sees. */
const [lineLength, statementLength] = [30_000, 1000];
const limitMilliseconds = 100;
const characters = [...' \t!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~aA1sé'];
const phrases = String.raw`"\"|a:a |- |<a |$(|#{|/*|<<a |a.a|](a(|**a |__a |a: |"a",|'a' |<T>(|case a |\verb|function `;
const pieces = [
  ...characters,
  ...characters.flatMap((first) => [...' a\\:{'].map((second) => first + second)),
  ...phrases.split('|'),
];
/** Openings that lead into a language's inner rules. */
const openings = {
  csharp: ['$"{'],
  css: ['a:', '@a '],
  dockerfile: ['RUN '],
  html: ['<a ', '<script>', '<style>'],
  ini: ['a=', '['],
  makefile: ['\t', 'a=', '$('],
  perl: ['"', 's{'],
  php: ['<?php ', '<?php "'],
  python: ['f"{'],
  ruby: ['"#{'],
  scss: ['a:'],
  shell: ['$(', '${', '"'],
  toml: ['{', '['],
  tsx: ['<a>', '<a '],
  xml: ['<a ', '<?a ', '<!A '],
  yaml: ['a: ', '['],
};

/** A slow run is repeated, since it may have held compiling or garbage collection. */
function milliseconds(run) {
  let least = Infinity;
  for (let tries = 0; tries < 3 && least > limitMilliseconds / 4; tries++) {
    const before = process.cpuUsage();
    run(tries);
    const { user, system } = process.cpuUsage(before);
    least = Math.min(least, (user + system) / 1000);
  }
  return least;
}

const { api, close } = await loadLanguageApi();
for (const entry of api.listLanguages()) {
  const { tokenizer, indentation } = await entry.load();
  const rules = [indentation, ...(indentation.branches ?? [])]
    .flatMap(Object.values)
    .filter((rule) => rule instanceof RegExp);
  let worst = { time: 0, line: '' };
  for (const opening of ['', ...(openings[entry.name] ?? [])]) {
    for (const piece of pieces) {
      const line = opening.padEnd(lineLength - 2, piece);
      const time = milliseconds((tries) => {
        const text = `${line}\x01${tries}`;
        tokenizer.tokenizeLine(text, tokenizer.startState(), () => {});
        for (const rule of rules) rule.test(text.slice(-statementLength));
      });
      if (time > worst.time) worst = { time, line };
    }
  }
  console.log(
    entry.name.padEnd(12),
    `${worst.time.toFixed(1)} ms`.padStart(9),
    JSON.stringify(worst.line.slice(0, 16)),
  );
  if (worst.time > limitMilliseconds) process.exitCode = 1;
}
await close();
