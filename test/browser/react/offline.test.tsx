import { act } from '@testing-library/react';
import { FindReplacePanel, FindResultTree, saveFile, showNotice } from 'ropewalk';
import { afterEach, expect, test, vi } from 'vitest';
import { cdp, keyboard, mouse, touch } from '../../support/input.js';
import { mountEditor } from '../view/mount.js';
import { isSeen, middleOf } from './mount-app.js';

/** Every module that has yet to load really fails to. */
async function setOffline(isOffline) {
  await cdp('Network.enable');
  await cdp('Network.setBlockedURLs', { urls: isOffline ? ['*/src/*', '*/node_modules/*'] : [] });
}
afterEach(() => setOffline(false).then(() => cdp('Network.disable')));

async function mountOffline(text, props = {}) {
  await setOffline(true);
  const editor = await mountEditor(text, { onError: vi.fn(), ...props });
  const notice = () => editor.part('notice');
  const button = (label) => [...editor.container.querySelectorAll('button')].find((b) => b.textContent === label);
  /** The failure is shown, typing goes on, and Retry is pressed once the network is back. */
  async function recover() {
    await expect.poll(() => notice()?.textContent).toContain('could not be loaded');
    editor.part('editor').focus();
    await keyboard.press('Control+End');
    await keyboard.type('!');
    expect(editor.store.getText()).toBe(`${text}!`);
    await setOffline(false);
    await mouse.click(...middleOf(button('Retry')));
  }
  return { ...editor, notice, button, recover };
}

test('commands, undo and saving need no network', async () => {
  const { store, notice } = await mountOffline('one\ntwo');
  await keyboard.press('Alt+ArrowDown');
  await keyboard.type('ab');
  await keyboard.press('Control+z');
  await keyboard.type('é');
  const handle = await (await navigator.storage.getDirectory()).getFileHandle('offline.txt', { create: true });
  await saveFile(store, { handle });
  expect([await (await handle.getFile()).text(), notice()]).toEqual(['two\néone', null]);
});

test('a command never waits, so the new values that follow it leave editor and parent alike', async () => {
  const onChange = vi.fn();
  const editor = await mountOffline('one\ntwo', { value: 'one\ntwo', onChange });
  await keyboard.press('Alt+ArrowDown');
  for (const value of ['first', 'second']) editor.update({ value });
  await keyboard.press('End');
  await keyboard.type('!');
  expect([onChange.mock.calls.flat(), editor.store.getText()]).toEqual([['two\none', 'second!'], 'second!']);
});

test('a dialog opens after a retry', async () => {
  const editor = await mountOffline('text');
  await keyboard.press('Control+g');
  await editor.recover();
  await expect.poll(() => document.querySelector('dialog[open]')).not.toBeNull();
  expect(editor.notice()).toBeNull();
});

test('a grammar colours after a retry', async () => {
  const editor = await mountOffline('class A {}', { language: 'java' });
  await editor.recover();
  await expect.poll(() => editor.store.getState().language.name).toBe('java');
});

test('tooltips show after a retry', async () => {
  const editor = await mountOffline('some text');
  act(() => void editor.store.markers.add({ from: 0, to: 4, message: 'Look here' }));
  await editor.recover();
  let column = 0;
  await expect
    .poll(async () => (await mouse.move(...editor.pointAt(0, column++ % 2)), document.body.textContent), {
      interval: 700,
    })
    .toContain('Look here');
});

test('Ctrl+F, a letter and Alt+Enter leave the app standing, and find works once the network is back', async () => {
  const editor = await mountOffline('a b a', {
    children: [<FindReplacePanel key="panel" />, <FindResultTree key="tree" />],
    style: { height: 500 },
  });
  await keyboard.press('Control+f');
  await keyboard.type('a');
  await keyboard.press('Alt+Enter');
  await expect.poll(() => editor.part('find-notice').textContent).toContain('could not be loaded');
  expect(editor.row(0).textContent).toBe('a b a');
  await setOffline(false);
  await mouse.click(...middleOf(editor.button('Retry')));
  await expect.poll(() => editor.part('find-notice').textContent).not.toContain('could not be loaded');
  await expect.poll(() => editor.container.querySelector('[role=tree]')?.textContent).toContain('2 matches');
});

test('touch handles show after a retry', async () => {
  const editor = await mountOffline('some text');
  await touch.tap(...editor.pointAt(0, 1));
  await editor.recover();
  const pressLong = () => touch.longPress(...editor.pointAt(0, 1), { milliseconds: 700 });
  await expect.poll(async () => (await pressLong(), editor.parts('selection-handle').length)).toBe(2);
});

test.each(['light', 'dark'])('a notice stands below the text, and gives the focus back (%s)', async (theme) => {
  const editor = await mountEditor('text', { theme, style: { width: 420, height: 220 } });
  const run = vi.fn();
  const notice = { message: '<b>This text</b> could not be inserted. You can copy it from here.', text: 'one\ntwo' };
  act(() => void showNotice(editor.store, { ...notice, actions: [{ label: 'Again', run }] }));
  const bar = editor.part('notice');
  expect(bar.querySelector('[role=alert]').textContent).toBe(notice.message);
  expect(bar.getBoundingClientRect().top).toBeGreaterThanOrEqual(
    editor.part('scroller').getBoundingClientRect().bottom,
  );
  expect([...bar.children].map(isSeen)).toEqual([true, true, true, true]);
  await mouse.click(...middleOf(bar.querySelector('button')));
  await keyboard.type('>');
  expect([run.mock.calls.length, editor.part('notice'), editor.store.getText()]).toEqual([1, null, '>text']);
});
