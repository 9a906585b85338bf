import { CodeEditor, LineDecoration, LineNumberMargin } from 'ropewalk';
import { typescript } from 'ropewalk/languages/typescript';

export function CodeSample({ title, code, highlight }: { title: string; code: string; highlight?: string }) {
  const from = highlight ? code.indexOf(highlight) : -1;
  return (
    <>
      <CodeEditor value={code} language={typescript} readOnly highlightCurrentLine={false} aria-label={title}>
        <LineNumberMargin />
        {highlight && from >= 0 && (
          <LineDecoration from={from} to={from + highlight.length} style={{ background: 'var(--rw-match)' }} />
        )}
      </CodeEditor>
      <button aria-label={`Copy ${title}`} onClick={() => navigator.clipboard.writeText(code)}>
        Copy
      </button>
    </>
  );
}
