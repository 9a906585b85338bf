import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { CodeEditor, Decoration, LineWidget, Tooltip } from 'ropewalk';
import { expect, test } from 'vitest';

test('with no DOM, the HTML holds the text as text, and the field of the form', () => {
  const html = renderToString(
    createElement(
      CodeEditor,
      { value: 'hi <b>', name: 'code' },
      createElement(LineWidget, { line: 0 }),
      createElement(Tooltip, { offset: 0 }),
      createElement(Decoration, { from: 0, to: 1 }),
    ),
  );
  expect(html).toContain('data-line="0">hi &lt;b&gt;</div>');
  expect(html).toContain('name="code" value="hi &lt;b&gt;"');
});

test('the HTML of a long text holds only its first rows', () => {
  const html = renderToString(createElement(CodeEditor, { value: 'a\n'.repeat(100_000) }));
  expect(html.match(/data-part="row"/g)!.length).toBeLessThan(100);
});
