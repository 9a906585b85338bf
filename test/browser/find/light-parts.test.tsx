import { screen } from '@testing-library/react';
import { useEffect, useRef, useState } from 'react';
import { createFindAndReplace, FindReplacePanel, QuickSearch, SearchBar, textFieldTarget } from 'ropewalk';
import { describe, expect, test, vi } from 'vitest';
import { keyboard, mouse } from '../../support/input.js';
import { all, count, field, focused, highlighted, middleOf, notice, part, selected } from './readings.js';
import { click, fill, mount, mountAndFind, sees, show } from './scene.js';

describe('QuickSearch', () => {
  test('selects as one types, goes back as one deletes, and steps with the arrows', async () => {
    const store = await mountAndFind('Alt+F3', 'abc', 'ab abc abc', <QuickSearch />);
    await sees(() => [selected(store), count()], [[3, 6], '1 of 2']);
    await keyboard.press('Backspace');
    await sees(() => selected(store), [0, 2]);
    await keyboard.press('ArrowDown');
    await sees(count, '2 of 3');
    await keyboard.press('ArrowUp');
    await sees(count, '1 of 3');
    await keyboard.press('Escape');
    await sees(() => [part('quick-search'), focused(), highlighted()], [undefined, 'Source', []]);
  });

  test('goes when the text is clicked', async () => {
    await mount('a', <QuickSearch />);
    await keyboard.press('Alt+F3');
    await click('Find', 'textbox');
    await mouse.click(...middleOf(part('editor')!));
    await sees(() => [part('quick-search'), focused()], [undefined, 'Source']);
  });
});

describe('SearchBar', () => {
  test('takes the find key, steps, highlights on demand, and stays one line in 400 pixels', async () => {
    const onClose = vi.fn();
    await mountAndFind('Control+f', 'ab', 'Ab ab abc', <SearchBar onClose={onClose} />, {
      style: { width: 400, height: 200 },
    });
    await sees(highlighted, ['Ab', 'ab', 'ab']);
    await click('Highlight all', 'checkbox');
    await click('Next match');
    await sees(() => [highlighted(), count()], [[], '2 of 3']);
    await click('Match case', 'checkbox');
    await click('Whole word', 'checkbox');
    await sees(count, '1 of 1');
    expect(part('search-bar')!.offsetHeight).toBeLessThan(40);
    await keyboard.press('Escape');
    expect([focused(), onClose.mock.calls.length]).toEqual(['Source', 1]);
  });

  test('shares its query with the others, and leaves the find key to a panel that the app controls', async () => {
    function Parts() {
      const [open, setOpen] = useState(false);
      return (
        <>
          <FindReplacePanel open={open} onOpenChange={setOpen} />
          <QuickSearch />
          <SearchBar />
        </>
      );
    }
    await mountAndFind('Alt+F3', 'op', 'rope', <Parts />);
    await keyboard.press('Control+f');
    await sees(() => part('find-replace-panel')?.contains(document.activeElement), true);
    expect(all('.rw-field').map((input) => (input as HTMLInputElement).value)).toEqual(['op', 'op']);
  });
});

describe('a panel with no editor', () => {
  function Fields({ text }: { text: string }) {
    const [search] = useState(() => createFindAndReplace());
    const [value, setValue] = useState(text);
    const area = useRef<HTMLTextAreaElement>(null);
    const input = useRef<HTMLInputElement>(null);
    useEffect(
      () => search.configure({ targets: [area, input].map(({ current }) => textFieldTarget(current!)) }),
      [search],
    );
    return (
      <>
        <textarea ref={area} aria-label="Notes" value={value} onChange={({ target }) => setValue(target.value)} />
        <input ref={input} aria-label="Title" defaultValue="a title" />
        <p data-testid="state">{value}</p>
        <FindReplacePanel search={search} theme="dark" messages={{ find: { replaceAll: 'Every one' } }} />
      </>
    );
  }
  const state = () => screen.getByTestId('state').textContent;

  test('replaces in a controlled textarea, which can undo it, and in an input', async () => {
    await show(<Fields text={'a b\na'} />);
    expect(part('find-replace-panel')!.dataset.rwTheme).toBe('dark');
    await fill('Find', 'a');
    await sees(count, '1 of 2');
    await fill('Replace with', 'xx');
    await click('Every one');
    await sees(() => [state(), field('Notes').value, notice()], ['xx b\nxx', 'xx b\nxx', 'Replaced 2 matches']);
    await click('Notes', 'textbox');
    await keyboard.press('Control+z');
    await sees(state, 'a b\na');
    await click('Title', 'radio');
    await click('Every one');
    await sees(() => field('Title').value, 'xx title');
  });

  test('scrolls a long textarea to the match, and tells React of a long replacement', async () => {
    await show(<Fields text={`${'a\n'.repeat(1000)}end`} />);
    await fill('Find', 'end');
    const area = field('Notes');
    await sees(() => area.scrollHeight - area.scrollTop < 2 * area.clientHeight, true);
    await fill('Find', 'a');
    await click('Every one');
    await sees(state, `${'\n'.repeat(1000)}end`);
  });
});
