import type { Finding, Inspector } from './inspector.js';

/** The most notes that are marked, and the most of each. */
const MAX_NOTES = 10_000;
const MAX_NOTE_LENGTH = 500;

/** Marks the notes that begin with one of these words: in comments or, in a language that has none, anywhere. */
export function createTodoInspector(words: readonly string[] = ['TODO', 'FIXME']): Inspector {
  if (!Array.isArray(words) || !words[0] || !words.every((word) => word && typeof word === 'string')) {
    throw new TypeError('createTodoInspector needs a list of words, none of them empty.');
  }
  // The longest first, so that one word does not hide another that begins with it.
  const key = [...words]
    .sort((a, b) => b.length - a.length)
    .map((word: string) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    .join('|');
  const inspect: Inspector = ({ text, doc, language: { lineComment, blockComment }, state }) => {
    const findings: Finding[] = [];
    const isWordPart = (at: number) => /[\p{L}\p{N}_]/u.test(text.charAt(at));
    for (const { 0: word, index: from } of text.matchAll(new RegExp(key, 'g'))) {
      if (isWordPart(from - 1) || isWordPart(from + word.length) || from < (findings.at(-1)?.to ?? 0)) continue;
      const line = doc.lineAt(from);
      const start = doc.lineStart(line);
      let end = doc.lineEnd(line);
      if (lineComment || blockComment) {
        const token = state.highlighter.tokens(line).find(({ to }) => start + to > from);
        if (token?.kind !== 'comment' && token?.kind !== 'docComment') continue;
        end = start + token.to;
      }
      let message = text.slice(from, Math.min(end, from + MAX_NOTE_LENGTH)).trimEnd();
      if (blockComment && message.endsWith(blockComment[1])) {
        message = message.slice(0, -blockComment[1].length).trimEnd();
      }
      if (findings.push({ from, to: from + message.length, type: 'todo', message }) === MAX_NOTES) break;
    }
    return findings;
  };
  return Object.assign(inspect, { key: `todo ${key}` });
}

/** Marks `TODO` and `FIXME` notes. */
export const todoInspector = /* @__PURE__ */ createTodoInspector();
