import { parseTransform, type Transform } from './transform.js';

/** A tab stop or a variable. */
export interface SnippetField {
  /** The number of a tab stop, or the name of a variable. */
  readonly name: number | string;
  /** The placeholder, or the default of a variable. */
  readonly parts: readonly SnippetPart[];
  readonly choices?: readonly string[];
  readonly transform?: Transform;
}

export type SnippetPart = string | SnippetField;

/** Reads the snippet syntax of the language server protocol. What is malformed stays text. O(n). */
export function parseSnippet(source: string): SnippetPart[] {
  const token = /\\([$}\\])|\$(\d+|[a-z_]\w*)|\$\{(\d+|[a-z_]\w*)([:|/}])|\}|[^][^$}\\]*/iy;
  const choiceList = /((?:\\[^]|[^\\|])+)\|\}/y;
  const root = { opener: '', name: '' as number | string, parts: [] as SnippetPart[] };
  const open = [root];
  for (let match; (match = token.exec(source));) {
    const [text, escaped, bare, braced, sign] = match;
    const written = bare ?? braced ?? '';
    const name = /^\d/.test(written) ? +written : written;
    let part: SnippetPart = escaped ?? text;
    if (sign === ':') {
      open.push({ opener: text, name, parts: [] });
      continue;
    }
    if (bare || sign === '}') part = { name, parts: [] };
    else if (text === '}' && open.length > 1) part = open.pop()!;
    else if (sign === '/') {
      const found = parseTransform(source, token.lastIndex);
      if (found) [part, token.lastIndex] = [{ name, parts: [], transform: found.transform }, found.end];
    } else if (sign && typeof name === 'number') {
      choiceList.lastIndex = token.lastIndex;
      const choices = choiceList
        .exec(source)?.[1]!
        .match(/(?:\\[^]|[^\\,])+/g)
        ?.map((choice) => choice.replace(/\\([$}\\,|])/g, '$1'));
      if (choices) [part, token.lastIndex] = [{ name, parts: [choices[0]!], choices }, choiceList.lastIndex];
    }
    open.at(-1)!.parts.push(part);
  }
  // A placeholder that is never closed is text, but what it holds still counts.
  return open.flatMap(({ opener, parts }) => (opener ? [opener, ...parts] : parts));
}
