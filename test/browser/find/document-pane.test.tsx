import { screen } from '@testing-library/react';
import {
  CodeEditor,
  createDocuments,
  createFindAndReplace,
  DocumentPane,
  FindReplacePanel,
  FindResultTree,
  StatusBar,
  type DocumentPaneProps,
} from 'ropewalk';
import { describe, expect, test, vi } from 'vitest';
import { keyboard, mouse, nextFrame } from '../../support/input.js';
import { all, count, focused, middleOf, notice, part, selected, textsOf } from './readings.js';
import { click, sees, show } from './scene.js';

async function mountPane(props: DocumentPaneProps = {}) {
  const documents = createDocuments([
    { name: 'src/a.java', text: `knot${'\n'.repeat(300)}end` },
    { name: 'src/b.sql', text: 'one\n  two knot knot' },
    { name: 'c.txt', text: 'knot', readOnly: true },
  ]);
  await show(<DocumentPane documents={documents} style={{ width: 700, height: 600 }} {...props} />);
  const stores = documents.getState().documents.map(({ store }) => store);
  return { documents, stores, active: () => documents.getState().active?.name };
}

const tabs = () => textsOf('[role="tab"]');
const closeTab = (index: number) => mouse.click(...middleOf(all('[data-part="document-close"]')[index]!));

describe('the tabs', () => {
  test('each keeps its language, history, selection and scroll position, under one status bar', async () => {
    const { stores } = await mountPane({ children: <StatusBar /> });
    const status = () => [part('model-position-status')!.textContent, part('language-status')!.textContent];
    await click('a.java', 'tab');
    await keyboard.press('Control+End');
    await keyboard.type('!');
    await nextFrame();
    const rowTop = () => all('[data-line="300"][data-part="row"]')[0]!.getBoundingClientRect().top;
    const top = rowTop();
    await click('b.sql', 'tab');
    await keyboard.type('?');
    await sees(status, ['Ln 1, Col 2', 'SQL']);
    await click('a.java, modified', 'tab');
    await sees(status, ['Ln 301, Col 5', 'Java']);
    expect(rowTop()).toBe(top);
    await keyboard.press('Control+z');
    await sees(() => textsOf('[data-modified]'), ['b.sql']);
    expect(stores[1]!.getText()).toBe('?one\n  two knot knot');
  });

  test('the arrows choose, with Shift they sort, Delete closes and Enter goes to the text', async () => {
    const { active } = await mountPane();
    all('[role="tab"]')[0]!.focus();
    await keyboard.press('ArrowRight');
    await keyboard.press('Shift+ArrowRight');
    expect([active(), tabs()]).toEqual(['src/b.sql', ['a.java', 'c.txt', 'b.sql']]);
    await keyboard.press('Delete');
    await sees(() => [tabs(), document.activeElement!.textContent], [['a.java', 'c.txt'], 'c.txt']);
    await keyboard.press('Enter');
    await sees(focused, 'c.txt');
  });

  test('closing one with the mouse leaves the focus in the text', async () => {
    await mountPane();
    await click('a.java', 'tab');
    await closeTab(2);
    await sees(() => [tabs(), focused()], [['a.java', 'b.sql'], 'src/a.java']);
    await closeTab(0);
    await sees(() => [tabs(), focused()], [['b.sql'], 'src/b.sql']);
  });

  test('a tab is dragged to another place', async () => {
    await mountPane();
    const [first, , last] = all('[role="tab"]');
    await mouse.move(...middleOf(first!));
    await mouse.down();
    await mouse.move(...middleOf(last!), { steps: 5 });
    await mouse.up();
    await sees(tabs, ['b.sql', 'c.txt', 'a.java']);
  });

  test('closing a modified one asks first, and a save that fails keeps it', async () => {
    const onSave = vi.fn().mockRejectedValueOnce(new Error('The disk is full.'));
    const onDocumentClose = vi.fn();
    const { stores } = await mountPane({ onSave, onDocumentClose });
    for (const store of stores.slice(0, 2)) store.edit({ from: 0, insert: '-' });
    await closeTab(0);
    await click('Cancel');
    await closeTab(0);
    await click('Save');
    expect((await screen.findByRole('alert')).textContent).toBe('The disk is full.');
    expect(tabs()).toHaveLength(3);
    await click('Save');
    await sees(() => [tabs(), focused()], [['b.sql', 'c.txt'], 'src/b.sql']);
    await closeTab(0);
    await click('Discard');
    await closeTab(0);
    await screen.findByText('No document is open.');
    expect([onSave.mock.calls.length, onDocumentClose.mock.calls.length]).toEqual([2, 3]);
  });

  test('the theme and the strings of the pane reach its editors', async () => {
    await mountPane({ theme: 'dark', messages: { documentPane: { tabs: 'Open files' } } });
    expect([part('document-pane')!.dataset.rwTheme, part('editor')!.dataset.rwTheme]).toEqual(['dark', 'dark']);
    expect(screen.getByRole('tablist').ariaLabel).toBe('Open files');
  });
});

describe('searching all documents', () => {
  async function findKnots() {
    const children = [
      <FindReplacePanel key={0} defaultReplacing />,
      <FindResultTree key={1} style={{ height: 260 }} />,
    ];
    const pane = await mountPane({ children });
    await click('a.java', 'tab');
    await keyboard.press('Control+f');
    await keyboard.type('knot');
    await sees(() => [count(), selected(pane.stores[0]!)], ['1 of 1', [0, 4]]);
    await click('All documents', 'radio');
    await sees(count, '1 of 4');
    return pane;
  }

  test('F3 goes from one to the next and takes the focus along, and the count follows the tabs', async () => {
    await findKnots();
    await click('a.java', 'tab');
    await keyboard.press('F3');
    await sees(() => [focused(), count()], ['src/b.sql', '2 of 4']);
    await keyboard.press('F3');
    await sees(count, '3 of 4');
    await click('a.java', 'tab');
    await sees(count, '1 of 4');
  });

  test('replacing all names the read-only one', async () => {
    await findKnots();
    await click('Replace all');
    await sees(notice, 'Replaced 3 matches; skipped c.txt (read-only)');
    expect(textsOf('[data-modified]')).toEqual(['a.java', 'b.sql']);
  });

  test('a chosen result activates its document and is selected where it stands now', async () => {
    const { stores, active } = await findKnots();
    await click('Find all');
    await sees(
      () => all('[role="treeitem"]').map((row) => `${row.ariaLevel} ${row.textContent}`),
      [
        '1 knot All documents · 4 matches',
        '2 src 3 matches',
        '3 a.java 1 match',
        '4 1 knot',
        '3 b.sql 2 matches',
        '4 2 two knot knot',
        '4 2 two knot knot',
        '2 c.txt 1 match',
        '3 1 knot',
      ],
    );
    stores[1]!.edit({ from: 0, insert: 'zero\n' });
    await mouse.click(...middleOf(all('[data-part="result"]')[2]!));
    await sees(() => [active(), selected(stores[1]!), count()], ['src/b.sql', [20, 24], '3 of 4']);
    await mouse.dblclick(...middleOf(all('[data-part="result"]')[3]!));
    await sees(() => [focused(), count()], ['c.txt', '4 of 4']);
  });

  test('the find keys work on a tab and in the tree', async () => {
    await findKnots();
    await click('Find all');
    const tree = await screen.findByRole('tree');
    tree.focus();
    await keyboard.press('F3');
    await sees(count, '2 of 4');
    for (const control of [tree, screen.getByRole('tab', { selected: true })]) {
      control.focus();
      await keyboard.press('Control+f');
      await sees(focused, 'Find');
    }
  });

  test('the tree has the keys of an ARIA tree', async () => {
    await findKnots();
    await click('Find all');
    await sees(() => all('[role="treeitem"]').length, 9);
    const tree = screen.getByRole('tree');
    tree.focus();
    const activeRow = () => document.getElementById(tree.getAttribute('aria-activedescendant')!)!;
    for (const [key, name, expanded] of [
      ['ArrowRight', 'src', 'true'],
      ['ArrowLeft', 'src', 'false'],
      ['ArrowDown', 'c.txt', 'true'],
      ['ArrowRight', '1', null],
      ['ArrowLeft', 'c.txt', 'true'],
      ['s', 'src', 'false'],
      ['ArrowRight', 'src', 'true'],
      ['End', '1', null],
      ['Home', 'knot', 'true'],
    ]) {
      await keyboard.press(key!);
      await sees(() => [key, activeRow().textContent.split(' ')[0], activeRow().ariaExpanded], [key, name, expanded]);
    }
    await keyboard.press('Delete');
    await sees(() => part('find-result-tree')!.offsetHeight, 0);
  });

  test('where each editor has a panel of its own, the find key goes to the one that shows', async () => {
    await mountPane({
      renderEditor: (_, props) => (
        <CodeEditor {...props}>
          <FindReplacePanel />
        </CodeEditor>
      ),
    });
    await click('b.sql', 'tab');
    await keyboard.press('Control+f');
    await keyboard.type('knot');
    await sees(() => screen.getByRole('status').textContent, '1 of 2');
  });
});

test('the tree shows results as they come, with progress, and Cancel keeps them', async () => {
  const documents = [
    { id: 1, name: 'near', read: () => ({ text: '<b>a</b>' }) },
    { id: 2, name: 'far', read: () => new Promise<never>(() => {}) },
  ];
  const search = createFindAndReplace({ targets: [{ name: 'Servers', documents: () => documents }] });
  await show(<FindResultTree search={search} />);
  const ended = search.findAll({ text: 'a' }).catch((error: Error) => error.name);
  await sees(() => textsOf('[data-part="result"]'), ['1 <b>a</b>']);
  expect(screen.getByRole<HTMLProgressElement>('progressbar').value).toBe(0.5);
  await click('Cancel');
  expect(await ended).toBe('AbortError');
  await sees(() => textsOf('[role="treeitem"]'), ['a Servers · 1 match · Cancelled', 'near 1 match', '1 <b>a</b>']);
});

test('a narrow tree cuts the start of a line, not its match', async () => {
  const { search } = createDocuments([{ name: 'a/b/c.txt', text: `${'word '.repeat(20)}needle and more` }]);
  await show(<FindResultTree search={search} style={{ width: 300 }} />);
  await search.findAll({ text: 'needle' });
  await sees(() => textsOf('mark'), ['needle']);
  expect(all('mark')[0]!.getBoundingClientRect().right).toBeLessThanOrEqual(
    all('code')[0]!.getBoundingClientRect().right,
  );
});
