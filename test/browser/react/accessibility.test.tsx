import { act } from '@testing-library/react';
import * as kit from 'ropewalk';
import { describe, expect, test } from 'vitest';
import { cdp, emulateMedia, keyboard } from '../../support/input.js';
import { mountEditor, numberedLines } from '../view/mount.js';

const margins = (
  <>
    <kit.BookmarkMargin defaultLines={[0]} />
    <kit.BreakpointMargin defaultLines={[1]} />
    <kit.LineNumberMargin />
    <kit.FoldingMargin />
  </>
);
const CODE = 'if (a) {\n  one();\n  two();\n}\n';

/** What Chromium gives to a screen reader, without bare containers and the inside of text fields. */
async function accessibilityTree() {
  const { frameTree } = await cdp('Page.getFrameTree');
  const frameId = frameTree.childFrames.find(({ frame }) => frame.url === location.href).frame.id;
  const { nodes } = await cdp('Accessibility.getFullAXTree', { frameId });
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  function describeNode({ ignored, role, name, value, description, properties, childIds = [] }) {
    if (role?.value === 'textbox') {
      const states = Object.fromEntries(properties.map((property) => [property.name, property.value.value]));
      return [{ role: 'textbox', name: name.value, value: value?.value, description: description?.value, ...states }];
    }
    const isTold = !ignored && name?.value && !/RootWebArea|InlineTextBox/.test(role.value);
    const inner = childIds.flatMap((id) => (byId.has(id) ? describeNode(byId.get(id)) : []));
    return isTold ? [{ role: role.value, name: name.value }, ...inner] : inner;
  }
  return describeNode(nodes[0]);
}

const spoken = (editor) => editor.part('text-area').querySelector('[aria-live]').textContent;

describe('a screen reader', () => {
  test('finds one textbox with the text and the way out, and nothing of the rows or margins', async () => {
    await mountEditor(CODE, { language: 'javascript', children: margins, 'aria-label': 'Source', required: true });
    expect(await accessibilityTree()).toEqual([
      expect.objectContaining({
        role: 'textbox',
        name: 'Source',
        value: CODE,
        description: 'Press Escape and then Tab to leave the editor. In a dialog, press Ctrl+M and then Tab.',
        multiline: true,
        required: true,
        focused: true,
      }),
    ]);
  });

  test('is given the lines around the caret of a long text, and the selection', async () => {
    const editor = await mountEditor(numberedLines(1000).replace('line 500', '‸line 500'), { readOnly: true });
    await keyboard.press('ArrowDown');
    await keyboard.press('Shift+End');
    const [{ value, readonly, name }] = await accessibilityTree();
    const { selectionStart, selectionEnd } = editor.part('input');
    expect(value).toBe('line 499\nline 500\nline 501\nline 502\nline 503');
    expect([value.slice(selectionStart, selectionEnd), readonly, name]).toEqual(['line 501', true, 'Code editor']);
  });

  test("is told in the app's words", async () => {
    const messages = { editor: { label: 'Quelltext', leaveHint: 'Esc, Tab' } };
    await mountEditor('a', { messages, children: <kit.LineWidget line={0}>Notiz</kit.LineWidget> });
    await expect
      .poll(accessibilityTree)
      .toMatchObject([{ name: 'Quelltext', description: 'Esc, Tab' }, { name: 'Notiz' }]);
  });

  test('hears of folding', async () => {
    const editor = await mountEditor(CODE, { language: 'javascript' });
    await keyboard.press('Control+-');
    await expect.poll(() => spoken(editor)).toBe('Collapsed 3 lines');
    editor.update({ messages: { folding: { expanded: (lines) => `${lines} Zeilen offen` } } });
    await keyboard.press('Control+=');
    await expect.poll(() => spoken(editor)).toBe('3 Zeilen offen');
  });

  test('hears of the marker that a command goes to, and of the count of matches', async () => {
    const editor = await mountEditor(CODE, { children: <kit.FindReplacePanel /> });
    act(() => void editor.store.markers.add({ from: 11, to: 14, type: 'warning', message: 'Unused' }));
    act(() => void editor.store.run('nextMarker'));
    await expect.poll(() => spoken(editor)).toBe('Warning: Unused');
    await keyboard.press('Control+f');
    await keyboard.type('();');
    await expect.poll(() => editor.container.querySelector('[role=status]').textContent).toContain('2');
  });
});

describe('the keyboard alone', () => {
  test.each(['Tab', 'Shift+Tab'])('passes by %s through every part, each showing the focus, and out', async (key) => {
    const wrapper = ({ children }) => (
      <>
        <button id="Shift+Tab">Before</button>
        {children}
        <button id="Tab">After</button>
      </>
    );
    const children = (
      <>
        {margins}
        <kit.MarkerArea />
        <kit.FindReplacePanel open defaultReplacing />
        <kit.StatusBar />
      </>
    );
    const editor = await mountEditor(CODE, { wrapper, children, autoFocus: false, style: { height: 400 } });
    const border = () => getComputedStyle(editor.part('editor')).borderColor;
    const restingBorder = border();
    const isOutlined = (element) => getComputedStyle(element).outlineStyle !== 'none';
    const [end, start] = [key, key === 'Tab' ? 'Shift+Tab' : 'Tab'].map((id) => document.getElementById(id));
    const visited = new Set();
    start.focus();
    for (await keyboard.press(key); document.activeElement !== end; await keyboard.press(key)) {
      const focused = document.activeElement;
      expect(visited.has(focused)).toBe(false);
      visited.add(focused);
      if (focused === editor.part('input')) {
        expect([border() === restingBorder, getComputedStyle(editor.part('caret')).visibility]).toEqual([
          false,
          'visible',
        ]);
        await keyboard.press('Escape');
      } else expect([focused, focused.parentElement].some(isOutlined), focused.outerHTML).toBe(true);
    }
    expect([visited.has(editor.part('input')), visited.size > 8, editor.store.getText()]).toEqual([true, true, CODE]);
  });

  test('leaves a read-only editor by Tab alone', async () => {
    const wrapper = ({ children }) => [<div key="editor">{children}</div>, <button key="after">After</button>];
    await mountEditor(CODE, { wrapper, readOnly: true });
    await keyboard.press('Tab');
    expect(document.activeElement.textContent).toBe('After');
  });
});

test('with reduced motion the caret does not blink', async () => {
  const editor = await mountEditor(CODE, { children: margins });
  const animations = () => editor.container.getAnimations({ subtree: true }).length;
  await expect.poll(animations).toBe(1);
  await emulateMedia({ reducedMotion: 'reduce' });
  expect(animations()).toBe(0);
});
