// Each reference gives, for every line of every text, one mark for each UTF-16 unit: `c` in a comment, `s` in a string
// or regular expression, and `.` elsewhere. It gives nothing for a language that it lacks.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { bundledLanguages, createHighlighter } from 'shiki';

const pygmentsNames = { idl: 'omg-idl', php: 'html+php', plsql: 'sql', sql: 'postgresql', verilog: 'systemverilog' };
const fencedLanguages = ['css', 'html', 'js', 'json', 'jsonc', 'jsx', 'python', 'sh', 'ts', 'tsx', 'yaml'];
const shikiNames = { batch: 'bat', tex: 'latex', tsql: 'sql', verilog: 'system-verilog' };

export function pygmentsMarks(language, texts) {
  const script = fileURLToPath(new URL('pygments-marks.py', import.meta.url));
  const output = execFileSync(process.env.PYTHON ?? 'python3', [script, pygmentsNames[language] ?? language], {
    input: JSON.stringify(texts),
    maxBuffer: 2 ** 30,
  });
  return JSON.parse(output.toString());
}

/** The innermost scope that settles the matter wins: code in a template string is not a string. */
function markOfScopes(scopes) {
  if (scopes.some((scope) => /^comment\b|^punctuation\.definition\.comment/.test(scope))) return 'c';
  const scope = scopes.findLast((name) => /^(string|meta\.(embedded|template\.expression|interpolation))\b/.test(name));
  return scope?.startsWith('string') ? 's' : '.';
}

export async function shikiMarks(language, texts) {
  const name = shikiNames[language] ?? language;
  if (!Object.hasOwn(bundledLanguages, name)) return undefined;
  const highlighter = await createHighlighter({
    langs: [name, ...(name === 'markdown' ? fencedLanguages : [])],
    themes: [],
  });
  const grammar = highlighter.getLanguage(name);
  const marks = texts.map((text) => {
    let state = null;
    return text.split('\n').map((line) => {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      state = ruleStack;
      return tokens
        .map(({ startIndex, endIndex, scopes }) => markOfScopes(scopes).repeat(endIndex - startIndex))
        .join('');
    });
  });
  highlighter.dispose();
  return marks;
}
