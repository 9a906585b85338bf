import { render, screen } from '@testing-library/react';
import { useState } from 'react';
import { CodeEditor, FindReplacePanel, FoldingMargin, MarkerArea, searchOf } from 'ropewalk';
import { describe, expect, test, vi } from 'vitest';
import { cdp, ime, keyboard, mouse } from '../../support/input.js';
import { all, count, field, focused, highlighted, middleOf, notice, part, selected, textsOf } from './readings.js';
import { click, fill, mount, mountAndFind, sees, show } from './scene.js';

const panel = <FindReplacePanel />;

describe('finding', () => {
  test('the find key starts from the selection, and Escape goes back to the text with the match selected', async () => {
    const store = await mount('one two\nOne two', panel);
    store.select(4, 7);
    await keyboard.press('Control+f');
    expect([focused(), field().value, field().selectionStart, field().selectionEnd]).toEqual(['Find', 'two', 0, 3]);
    await sees(count, '1 of 2');
    await keyboard.type('one');
    await sees(() => [count(), selected(store), highlighted()], ['2 of 2', [8, 11], ['one', 'One']]);
    expect(textsOf('.rw-match-current')).toEqual(['One']);
    await keyboard.press('Escape');
    await sees(() => [part('find-replace-panel'), highlighted(), focused()], [undefined, [], 'Source']);
    expect(selected(store)).toEqual([8, 11]);
  });

  test('Enter, F3 and the buttons step, and wrapping is said without moving the text', async () => {
    await mountAndFind('Control+f', 'a', 'a a a', panel);
    await sees(count, '1 of 3');
    const { top } = part('row')!.getBoundingClientRect();
    for (const [action, expected] of [
      [() => keyboard.press('Enter'), ['2 of 3', '']],
      [() => keyboard.press('F3'), ['3 of 3', '']],
      [() => click('Next match'), ['1 of 3', 'Wrapped around']],
      [() => keyboard.press('Shift+F3'), ['3 of 3', 'Wrapped around']],
      [() => click('Previous match'), ['2 of 3', '']],
      [() => click('Wrap around', 'checkbox').then(() => click('Search backward', 'checkbox')), ['2 of 3', '']],
      [() => click('Next match'), ['1 of 3', '']],
      [() => click('Next match'), ['1 of 3', 'No more matches']],
    ] as const) {
      await action();
      await sees(() => [count(), notice()], expected);
      expect(part('row')!.getBoundingClientRect().top).toBe(top);
    }
  });

  test('the count is a status, which follows edits and the steps that the app takes', async () => {
    const store = await mount('a a', <FindReplacePanel defaultOpen />);
    searchOf(store).configure({ query: { text: 'a' } });
    await sees(count, '2 matches');
    expect(screen.getByRole('status', { busy: false })).toBe(part('find-count'));
    await keyboard.type('a ');
    await sees(count, '3 matches');
    await searchOf(store).findNext();
    await sees(count, '2 of 3');
  });

  test('F3 and Shift+F3 work while it is closed, and a wrap is announced', async () => {
    const store = await mount('ab ab', panel);
    await keyboard.press('F3');
    await keyboard.type('ab');
    await sees(count, '1 of 2');
    await keyboard.press('Escape');
    await keyboard.press('F3');
    await sees(() => selected(store), [3, 5]);
    await keyboard.press('F3');
    await sees(() => textsOf('[aria-live]'), ['Wrapped around']);
    await keyboard.press('Shift+F3');
    await sees(() => [selected(store), part('find-replace-panel'), focused()], [[3, 5], undefined, 'Source']);
  });

  test('each option changes what matches, and a bad pattern is explained', async () => {
    await mountAndFind('Control+f', 'c.t', 'Cat cat cats c.t', panel);
    await sees(highlighted, ['c.t']);
    await click('Regular expression', 'checkbox');
    await sees(highlighted, ['Cat', 'cat', 'cat', 'c.t']);
    await click('Match case', 'checkbox');
    await click('Whole word', 'checkbox');
    await sees(highlighted, ['cat', 'c.t']);
    await fill('Find', '(');
    await sees(notice, 'Unterminated group');
    expect(screen.getByRole('textbox', { description: 'Unterminated group' }).ariaInvalid).toBe('true');
    await click('Wildcards', 'checkbox');
    await sees(() => [count(), notice()], ['No matches', '']);
    await fill('Find', '?a??');
    await sees(highlighted, ['Cat ', 'cat ', 'cats']);
  });

  test('the menus insert pieces at the caret and recall earlier searches, as Up does', async () => {
    await mountAndFind('Control+f', 'b', 'a1 b', panel);
    await keyboard.press('Enter');
    await click('Regular expression', 'checkbox');
    await fill('Find', 'a');
    await click('Insert a pattern');
    await click(/^Group/, 'menuitem');
    await keyboard.type('\\d');
    await sees(() => [field().value, highlighted()], ['a(\\d)', ['a1']]);
    await keyboard.press('ArrowUp');
    expect(field().value).toBe('b');
    await keyboard.press('ArrowDown');
    expect(field().value).toBe('a(\\d)');
    await click('Recent searches');
    await click('b', 'menuitem');
    await sees(() => [highlighted(), focused()], [['b'], 'Find']);
  });

  test('matches show in the marker area, and one in a fold opens it', async () => {
    const store = await mount(`{\nknot\n}${'\n'.repeat(200)}knot`, [
      <FoldingMargin key={0} />,
      <MarkerArea key={1} />,
      <FindReplacePanel key={2} />,
    ]);
    const fold = store.folds.add({ from: 1, to: 7, collapsed: true });
    await keyboard.press('Control+f');
    await keyboard.type('knot');
    await sees(() => [highlighted(), store.folds.get(fold)!.collapsed], [['knot'], false]);
    await sees(() => all('[data-part="marker-area"] [data-marker-type="match"]').length, 2);
  });
});

describe('replacing', () => {
  test('step by step with Replace, Skip and All, each an undo step', async () => {
    const store = await mount('a1 a2 a3 a4', panel);
    await keyboard.press('Control+h');
    await click('Regular expression', 'checkbox');
    await fill('Find', 'a(.)');
    await sees(count, '1 of 4');
    await fill('Replace with', '$1a$1');
    await click('Replace');
    await sees(() => [store.getText(), selected(store)], ['1a1 a2 a3 a4', [4, 6]]);
    await click('Skip');
    await sees(() => selected(store), [7, 9]);
    await click('All');
    await sees(() => [store.getText(), notice()], ['1a1 a2 3a3 4a4', 'Replaced 3 matches']);
    store.undo();
    expect(store.getText()).toBe('1a1 a2 a3 a4');
  });

  test('Cancel ends the asking and leaves the focus in the panel', async () => {
    const store = await mountAndFind('Control+h', 'a', 'a a a', panel);
    await sees(count, '1 of 3');
    await fill('Replace with', 'b');
    await keyboard.press('Enter');
    await sees(() => selected(store), [2, 3]);
    await click('Cancel');
    await sees(() => [store.getText(), focused(), screen.queryByText('Skip')], ['b a a', 'Replace with', null]);
  });

  test('in the selection only, though typing has selected a match since', async () => {
    const store = await mount('a\na\na\na', panel);
    store.select(2, 5);
    await keyboard.press('Control+h');
    await keyboard.type('a');
    await sees(count, '2 of 4');
    await click('Selection', 'radio');
    await sees(count, '1 of 2');
    await fill('Replace with', 'b');
    await keyboard.press('Alt+Enter');
    await sees(() => store.getText(), 'a\nb\nb\na');
  });

  test('a read-only editor is named and left alone', async () => {
    const store = await mount('a', <FindReplacePanel defaultOpen defaultReplacing />, { readOnly: true });
    await fill('Find', 'a');
    await click('Replace with', 'textbox');
    await keyboard.press('Alt+Enter');
    await sees(notice, 'Replaced 0 matches; skipped Document (read-only)');
    expect([store.getText(), textsOf('.rw-button:disabled')]).toEqual(['a', ['Replace', 'Replace all']]);
    store.configure({ readOnly: false });
    await sees(() => textsOf('.rw-button:disabled'), []);
  });
});

describe('in an app', () => {
  test('no key in the panel submits a form, and no field of it is sent', async () => {
    const onSubmit = vi.fn((event) => event.preventDefault());
    await show(
      <form onSubmit={onSubmit}>
        <CodeEditor name="code" defaultValue="a a" aria-label="Source">
          <FindReplacePanel defaultOpen defaultReplacing />
        </CodeEditor>
        <button>Send</button>
      </form>,
    );
    await fill('Find', 'z');
    for (const control of all('[role="search"] input')) {
      control.focus();
      await keyboard.press('Enter');
    }
    await click('Next match');
    expect(onSubmit).not.toHaveBeenCalled();
    expect([...new FormData(document.querySelector('form')!)]).toEqual([['code', 'a a']]);
  });

  test('the Enter and the Escape that end a composition neither step nor close', async () => {
    const store = await mount('東 東', panel);
    await keyboard.press('Control+f');
    await ime.compose('ひがし');
    await ime.commit('東');
    await sees(count, '1 of 2');
    const onStart = vi.fn();
    searchOf(store).on('searchStarted', onStart);
    for (const key of ['Enter', 'Escape']) {
      await cdp('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, code: key, windowsVirtualKeyCode: 229 });
    }
    await keyboard.press('Enter');
    await sees(count, '2 of 2');
    expect(onStart).toHaveBeenCalledOnce();
  });

  test('the panel and its query stay while a parent with inline props renders', async () => {
    function App() {
      const [value, setValue] = useState('a');
      return (
        <CodeEditor
          value={value}
          onChange={(text) => setValue(text)}
          autoFocus
          aria-label="Source"
          messages={{ find: { next: 'On' } }}
        >
          <FindReplacePanel onOpenChange={() => {}} style={{ color: 'inherit' }} />
        </CodeEditor>
      );
    }
    await show(<App />);
    await keyboard.press('Control+f');
    await keyboard.type('a');
    await sees(count, '1 of 1');
    await mouse.click(...middleOf(part('row')!));
    await keyboard.press('End');
    await keyboard.type(' a a');
    await sees(() => [count(), field().value, focused()], ['3 matches', 'a', 'Source']);
  });

  test('a dialog neither dims the text nor covers the current match', async () => {
    const line = `${' '.repeat(110)}knot`;
    const text = [line, ...Array(38).fill(''), line].join('\n');
    render(
      <CodeEditor defaultValue={text} aria-label="Tall" style={{ height: 860 }}>
        <FindReplacePanel placement="dialog" />
      </CodeEditor>,
    );
    screen.getByLabelText('Tall').focus();
    await keyboard.press('Control+f');
    await keyboard.type('knot');
    const dialog = all('dialog')[0];
    expect(getComputedStyle(dialog, '::backdrop').backgroundColor).toBe('rgba(0, 0, 0, 0)');
    const side = () => {
      const [match, box] = [all('.rw-match-current')[0]?.getBoundingClientRect(), dialog.getBoundingClientRect()];
      return match && (match.bottom < box.top ? 'above' : match.top > box.bottom ? 'below' : 'covered');
    };
    await sees(side, 'above');
    await keyboard.press('Enter');
    await sees(side, 'below');
  });

  test('the field keeps room to type in a narrow panel', () => {
    render(
      <CodeEditor aria-label="Narrow" style={{ width: 220 }}>
        <FindReplacePanel defaultOpen defaultReplacing />
      </CodeEditor>,
    );
    expect(field().offsetWidth).toBeGreaterThan(150);
  });

  test('in a dialog it takes the very next key, and gives the focus back', async () => {
    const store = await mountAndFind('Control+f', 'two', 'one two', <FindReplacePanel placement="dialog" />);
    expect([store.getText(), field().value, all('dialog:modal').length]).toEqual(['one two', 'two', 1]);
    await sees(count, '1 of 1');
    await keyboard.press('Escape');
    await sees(() => [all('dialog').length, focused(), selected(store)], [0, 'Source', [4, 7]]);
  });
});
