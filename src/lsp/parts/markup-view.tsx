import { memo, useEffect, useState, type ReactNode } from 'react';
import type { Markup } from '../features/markup.js';
import { CodeBlock } from './code-block.js';
import type { renderMarkdown } from './markdown.js';

let render: typeof renderMarkdown | undefined;

/** Fetches the Markdown parser, if the markup needs it. Without it the text is shown as it was written. */
export async function prepareMarkup(markup: readonly Markup[]): Promise<void> {
  if (render || !markup.some(({ kind }) => kind === 'markdown')) return;
  render = (await import('./markdown.js').catch(() => undefined))?.renderMarkdown;
}

function renderPart({ kind, text, language }: Markup): ReactNode {
  if (kind === 'code') return <CodeBlock text={text} language={language} />;
  const elements = kind === 'markdown' && render?.(text, (code, name) => <CodeBlock text={code} language={name} />);
  return elements || <p data-text="">{text}</p>;
}

/** A server's text, as elements. */
export const MarkupView = /* @__PURE__ */ memo(
  function MarkupView({ markup }: { readonly markup: readonly Markup[] }) {
    const [, setIsLoaded] = useState(!!render);
    useEffect(() => void prepareMarkup(markup).then(() => setIsLoaded(!!render)), [markup]);
    return markup.map((part, index) => (
      <div key={index} data-part="markup" className="rw-part rw-markup" dir="auto">
        {renderPart(part)}
      </div>
    ));
  },
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
);
