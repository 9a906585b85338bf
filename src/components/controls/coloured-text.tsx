import type { ReactNode } from 'react';
import type { EditorState } from '../../state/store/state.js';

/** Some columns of a line, as elements with the classes of their tokens. */
export function colouredText(
  { doc, highlighter, language }: EditorState,
  line: number,
  first = 0,
  end = Infinity,
): ReactNode[] {
  const start = doc.lineStart(line);
  const last = Math.min(end, doc.lineEnd(line) - start);
  return highlighter.tokens(line).flatMap(({ from, to, kind }) => {
    if (to <= first || from >= last) return [];
    const text = doc.slice(start + Math.max(from, first), start + Math.min(to, last));
    return (
      <span key={from} className={`rw-token-${kind}`}>
        {language.hiddenText ? text.replace(language.hiddenText, '') : text}
      </span>
    );
  });
}
