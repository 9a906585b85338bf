import { render, screen } from '@testing-library/react';
import {
  CodeEditor,
  CompletionHints,
  DocumentPane,
  EditorProvider,
  FindReplacePanel,
  FindResultTree,
  Tooltip,
  createEditorStore,
} from 'ropewalk';
import { describe, expect, onTestFinished, test } from 'vitest';
import { keyboard, mouse, nextFrame } from '../../support/input.js';
import { isSeen, middleOf } from '../react/mount-app.js';
import { inspect, mountEditor } from '../view/mount.js';

const focused = () => document.activeElement as HTMLElement;
const part = (name: string) => document.querySelector<HTMLElement>(`[data-part=${name}]`)!;

async function findAll(text: string) {
  await keyboard.press('Control+f');
  await keyboard.type(text);
  await keyboard.press('Alt+Enter');
  await expect.poll(() => part('result')).not.toBeNull();
}

describe('the focus goes to a neighbour', () => {
  test.for([
    ['a docked tree', [<FindReplacePanel key={1} />, <FindResultTree key={2} />], 'Code editor'],
    ["the panel's own tree", <FindReplacePanel />, 'Find'],
  ])('when the last search of %s is deleted', async ([, children, label]) => {
    await mountEditor('‸a b', { children, style: { height: 600 } });
    await findAll('b');
    screen.getByRole('tree').focus();
    await keyboard.press('Delete');
    await expect.poll(() => focused().ariaLabel).toBe(label);
  });

  test('when a tree that stands alone is cleared', async () => {
    render(
      <EditorProvider store={createEditorStore({ text: 'a b' })}>
        <CodeEditor autoFocus>
          <FindReplacePanel />
        </CodeEditor>
        <FindResultTree />
      </EditorProvider>,
    );
    await findAll('b');
    await mouse.click(...middleOf(screen.getByRole('button', { name: 'Clear' })));
    await expect.poll(focused).toBe(part('find-result-tree'));
  });

  test('when tabs are closed, down to the last', async () => {
    render(<DocumentPane defaultDocuments={['a', 'b'].map((name) => ({ name, text: '' }))} />);
    screen.getByRole('tab', { selected: true }).focus();
    await keyboard.press('Delete');
    await expect.poll(focused).toBe(screen.getByRole('tab'));
    await keyboard.press('Delete');
    await expect.poll(focused).toBe(part('document-pane'));
  });

  test('but not after a click on the empty page', async () => {
    await mountEditor('‸a', { children: <FindReplacePanel /> });
    await keyboard.press('Control+f');
    await mouse.click(900, 700);
    await nextFrame();
    expect(focused()).toBe(document.body);
  });
});

test('Tab goes round within a dialog', async () => {
  await mountEditor('‸a');
  await keyboard.press('Control+g');
  const dialog = await screen.findByRole('dialog');
  for (const key of ['Tab', 'Shift+Tab']) {
    for (let count = 0; count < 4; count++) {
      await keyboard.press(key);
      expect(dialog.contains(focused())).toBe(true);
    }
  }
});

test('a middle click on a tab only closes it', async () => {
  render(
    <>
      <p>word</p>
      <DocumentPane defaultDocuments={['a', 'b'].map((name) => ({ name, text: name }))} />
    </>,
  );
  const { left, top } = screen.getByText('word').getBoundingClientRect();
  await mouse.dblclick(left + 8, top + 8);
  screen.getByRole('textbox').focus();
  await mouse.click(...middleOf(screen.getByRole('tab', { name: 'a' })), { button: 'middle' });
  await nextFrame();
  expect([screen.getByRole('tab').textContent, screen.getByRole('textbox').value]).toEqual(['b', 'b']);
});

test('the result tree shows the space before a match where it is', async () => {
  await mountEditor('‸return total;', { children: <FindReplacePanel />, style: { height: 600 } });
  await findAll('total');
  const word = new Range();
  const before = part('result').querySelector('bdi')!.firstChild!;
  word.setStart(before, 0);
  word.setEnd(before, 'return'.length);
  const { right, width } = word.getBoundingClientRect();
  expect(part('result').querySelector('mark')!.getBoundingClientRect().left - right).toBeCloseTo(width / 6, 0);
});

test('a tooltip and a hint list hide while an ancestor has scrolled their place away', async () => {
  const wrapper = ({ children }) => (
    <div id="scrolls" style={{ height: 200, marginTop: 300, overflow: 'auto' }}>
      {children}
    </div>
  );
  const children = [<CompletionHints key={1} />, <Tooltip key={2} offset={0} children="Tip" />];
  await mountEditor('halyard ‸', { wrapper, children, style: { height: 600 } });
  await keyboard.type('ha');
  const seen = () => [part('tooltip'), part('completion-hints')].map((popup) => !!popup && isSeen(popup));
  await expect.poll(seen).toEqual([true, true]);
  document.getElementById('scrolls')!.scrollTop = 100;
  await expect.poll(seen).toEqual([false, false]);
  document.getElementById('scrolls')!.scrollTop = 0;
  await expect.poll(seen).toEqual([true, true]);
});

test("clicks are exact under a page's font for spans", async () => {
  const style = Object.assign(document.createElement('style'), { textContent: 'span { font-family: sans-serif }' });
  document.head.append(style);
  onTestFinished(() => style.remove());
  const editor = await mountEditor('‸const illicit = "little list"; // fill', { language: 'javascript' });
  await mouse.click(...editor.pointAt(0, 35));
  expect(editor.store.getState().selection.main.head).toBe(35);
});

test('a page translator is told to leave the code alone', async () => {
  const editor = await mountEditor('word‸');
  expect(editor.row(0).translate).toBe(false);
});

test('inside a shadow tree, a click places the caret and a handler prevents a key', async () => {
  const host = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => host.remove());
  const shadow = host.attachShadow({ mode: 'open' });
  shadow.append(...[...document.querySelectorAll('style')].map((style) => style.cloneNode(true)));
  const container = shadow.appendChild(document.createElement('div'));
  const onKeyDown = (event) => event.key === 'Enter' && event.preventDefault();
  render(<CodeEditor defaultValue="abcd" onKeyDown={onKeyDown} />, { container });
  await nextFrame();
  const editor = inspect(container);
  await mouse.click(...editor.pointAt(0, 2));
  for (const key of ['Enter', 'Backspace']) await keyboard.press(key);
  expect(editor.parts('row').map((row) => row.textContent)).toEqual(['acd']);
});
