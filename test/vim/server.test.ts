import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { CodeEditor } from 'ropewalk';
import { Vim } from 'ropewalk/vim';
import { expect, test } from 'vitest';

test('a server renders the bar in normal mode', () => {
  expect(renderToString(createElement(CodeEditor, { defaultValue: 'a' }, createElement(Vim)))).toContain('>NORMAL<');
});
