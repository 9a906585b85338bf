import { render, screen } from '@testing-library/react';
import { createEditorStore, hiddenLines, LineWidget, rowCount } from 'ropewalk';
import { DiffEditor, DiffSide } from 'ropewalk/diff';
import { describe, expect, test, vi } from 'vitest';
import { revisions } from '../../../stories/samples/revisions.js';
import { expectToRebuild, joinLines, numbered, seededRandom } from '../../diff/texts.js';
import { ime, keyboard, mouse, nextFrame } from '../../support/input.js';
import { all, middleOf, part } from '../margin-scene.js';
import { clickOn, linesOn, mountDiff, onSide } from './diff-scene.js';

const lines = numbered(100);
const original = joinLines(lines);
const modified = joinLines(lines.toSpliced(70, 2).toSpliced(50, 0, 'new').with(20, 'line twenty'));
const bars = () =>
  onSide('modified', '[data-part="unchanged-lines"]').map(({ dataset }) => `${dataset.from}-${dataset.to}`);
const button = (name: string) => screen.getAllByRole('button', { name }).at(-1)!;

describe('editing', () => {
  test('the diff follows typing, and a revert is one undo step', async () => {
    const onChange = vi.fn();
    const { store, scene, expectLevel } = await mountDiff({ original, modified, onChange, style: { height: 700 } });
    expect(part('diff-totals').getAttribute('aria-label')).toBe('2 lines added, 3 removed');
    expect(all('[data-part="changed-word"]').map(({ textContent }) => textContent)).toEqual(['20', 'twenty']);
    store.focus();
    await keyboard.press('F7');
    await keyboard.press('End');
    await keyboard.type(' one\nmore');
    expect(scene.hunks[0]).toEqual({ fromA: 20, toA: 21, fromB: 20, toB: 22 });
    expect(expectLevel()).toBeGreaterThan(15);
    const typed = store.getText();
    await clickOn(part('revert-change'));
    expect(onChange).toHaveBeenLastCalledWith(modified.replace('twenty', '20'));
    expect(linesOn('modified')).toContain(20);
    await keyboard.press('Control+z');
    expect(store.getText()).toBe(typed);
  });

  test('a composition in an unchanged line goes through', async () => {
    const { store, expectLevel } = await mountDiff({ original, modified });
    store.focus();
    store.select(modified.indexOf('line 18'));
    await ime.compose('に');
    await ime.compose('にほ');
    await ime.commit('日本');
    expect(store.getText()).toBe(modified.replace('line 18', '日本line 18'));
    expectLevel();
  });

  test('neither the original nor a read-only text can be changed', async () => {
    const { store, scene } = await mountDiff({ original, modified, readOnly: true });
    expect(part('revert-change')).toBeUndefined();
    expect(store.run('revertChange', 20)).toBe(false);
    scene.views.a.focus();
    await keyboard.type('x');
    expect([scene.views.a.store.getText(), store.getText()]).toEqual([original, modified]);
  });

  test('new props are compared and collapsed anew', async () => {
    const { scene, update, expectLevel } = await mountDiff({ original, modified });
    update({ modified: original.replace('line 90', 'ninety') });
    await expect.poll(bars).toEqual(['0-87', '94-101']);
    update({ original: modified, modified: modified.replace('line 5\n', '') });
    await expect.poll(bars).toEqual(['9-100']);
    expect(scene.hunks).toEqual([{ fromA: 5, toA: 6, fromB: 5, toB: 5 }]);
    expect(expectLevel()).toBeGreaterThan(5);
  });

  test('a document that comes back under its key is compared with its own original', async () => {
    const first = { documentKey: 1, original, modified: joinLines(lines.toSpliced(10, 60)) };
    const { store, update, expectLevel } = await mountDiff(first);
    const rows = rowCount(store.getState());
    update({ documentKey: 2, original: 'a\n', modified: 'b\n' });
    await expect.poll(() => linesOn('modified')).toEqual([0, 1]);
    update(first);
    await expect.poll(() => rowCount(store.getState())).toBe(rows);
    expect(scrollHeights()[0]).toBe(scrollHeights()[1]);
    expectLevel();
  });

  test('a store of the app is left as it was found', async () => {
    const store = createEditorStore({ text: joinLines(lines.toSpliced(10, 60)) });
    const { unmount } = await mountDiff({ original, store });
    expect(hiddenLines(store.getState())).not.toEqual([]);
    unmount();
    expect([hiddenLines(store.getState()), store.commandIds().includes('nextChange')]).toEqual([[], false]);
  });
});

const scrollHeights = () => all('[data-part="scroller"]').map(({ scrollHeight }) => scrollHeight);

describe('unchanged lines', () => {
  test('open by steps, whole, and all at once', async () => {
    const { expectLevel } = await mountDiff({ original, modified, style: { height: 880 } });
    expect(bars()).toEqual(['0-17', '24-47', '53-67', '75-101']);
    await clickOn(button('Show more lines below the previous change'));
    await clickOn(button('14 unchanged lines'));
    expect(bars().slice(0, 2)).toEqual(['0-17', '24-47']);
    expect(linesOn('original')).toContain(60);
    expectLevel();
    await clickOn(button('Show unchanged lines'));
    expect(bars()).toEqual([]);
    expectLevel();
  });

  test('open for the caret, for a comment and for an edit that reaches them', async () => {
    const comment = (
      <DiffSide side="original">
        <LineWidget line={35} style={{ height: 50 }} />
      </DiffSide>
    );
    const { store, expectLevel } = await mountDiff({ original, modified, children: comment });
    expect(linesOn('modified')).toContain(35);
    expectLevel();
    store.focus();
    store.select(modified.indexOf('line 85'));
    await keyboard.type('x');
    expect(store.getText()).toContain('xline 85');
    expectLevel();
    await keyboard.press('Control+a');
    await keyboard.type('y');
    expect(store.getText()).toBe('y');
  });
});

describe.each([false, true])('with wrap %s', (wrap) => {
  test('rows stay level through edits, folds and scrolling on either side', async () => {
    const random = seededRandom(wrap ? 1 : 2);
    const some = (count: number) => Array.from({ length: count }, () => `${random(1e6)} ${'word '.repeat(random(25))}`);
    const a = some(1500);
    const b = [...some(3), ...a.slice(0, 100), ...a.slice(700, 900), ...some(400), ...a.slice(900, 1450)];
    const texts = {
      original: joinLines(a),
      modified: joinLines(b.map((line) => (random(9) ? line : `${line} more words`))),
    };
    const { scene, store, expectLevel } = await mountDiff({ ...texts, wrap });
    let pairs = 0;
    for (let step = 0; step < 40; step++) {
      const view = scene.views[random(2) ? 'a' : 'b'];
      const { doc } = view.getState();
      const action = random(6);
      if (action === 0) view.scrollTo({ line: random(doc.lineCount) });
      else if (action < 4) view.scrollBy(0, random(1400) - 600);
      else {
        const { rows, state } = scene.views.b.getFrame();
        const from = state.doc.lineStart(rows[random(rows.length)]!.line);
        store.edit({ from, to: Math.min(from + random(200), state.doc.length), insert: joinLines(some(random(4))) });
      }
      await nextFrame();
      pairs += expectLevel();
    }
    expect(pairs).toBeGreaterThan(100);
    expectToRebuild(texts.original, store.getText(), scene.hunks);
    scene.views.b.scrollTo({ line: 0 });
    const { doc } = store.getState();
    const from = scene.hunks.find(({ fromB }) => fromB > 4)!.fromB - 2;
    store.folds.add({ from: doc.lineEnd(from), to: doc.lineEnd(from + 1), collapsed: true });
    await nextFrame();
    expect(expectLevel()).toBeGreaterThan(2);
  });
});

test('a wheel over one side scrolls both, also through a gap of 100,000 lines', async () => {
  const long = numbered(100_400);
  const texts = { original: joinLines(long), modified: joinLines(long.toSpliced(200, 100_000)) };
  const { scene, expectLevel } = await mountDiff({ ...texts, collapseUnchanged: false });
  const [heightA = 0, heightB = 0] = scrollHeights();
  expect(Math.abs(heightA - heightB)).toBeLessThan(100);
  onSide('modified', '[data-part="scroller"]')[0]!.scrollTop = heightB / 2;
  await expect.poll(() => Math.abs(linesOn('original')[0]! - 50_200)).toBeLessThan(100);
  scene.views.a.scrollTo({ line: 100_180 });
  await mouse.move(...middleOf(onSide('original', '[data-part="scroller"]')[0]!));
  await mouse.wheel(0, 300);
  await expect.poll(() => scene.views.a.getScrollPosition().line).toBe(100_195);
  expect(expectLevel()).toBeGreaterThan(10);
});

test('editors that take their height from wrapped text settle beside each other', async () => {
  const errors = vi.spyOn(console, 'error');
  const props = { original: revisions.base, modified: revisions.ours, wrap: true, maxRows: 42 };
  render(
    <div style={{ display: 'grid', gridTemplateColumns: '450px 720px' }}>
      <DiffEditor {...props} layout="unified" />
      <DiffEditor {...props} />
    </div>,
  );
  await nextFrame();
  expect(errors).not.toHaveBeenCalled();
  errors.mockRestore();
});

describe('the unified layout', () => {
  const removed = () => all('[data-part="removed-lines"] > div');

  test('shows removed lines above the new ones, with their numbers, and can be switched to', async () => {
    const { update, store, expectLevel } = await mountDiff({ original, modified, style: { height: 700 } });
    update({ layout: 'unified' });
    await expect.poll(() => removed().map(({ textContent }) => textContent)).toEqual(['line 20', 'line 70', 'line 71']);
    const row = (line: number) => part('row', `[data-line="${line}"]`).getBoundingClientRect();
    expect([removed()[0]!.getBoundingClientRect()].map(({ top, bottom }) => [top, bottom])).toEqual([
      [row(19).top + 20, row(20).top],
    ]);
    expect(part('original-number-margin').textContent).toContain('71\n72\n');
    await mouse.dblclick(removed()[0]!.getBoundingClientRect().left + 10, middleOf(removed()[0]!)[1]);
    expect(getSelection()!.toString().trim()).toBe('line');
    await clickOn(all('[data-part="revert-change"]').at(-1)!);
    expect(store.getText()).toContain('line 70\nline 71\n');
    update({ layout: 'split' });
    await nextFrame();
    expect(expectLevel()).toBeGreaterThan(10);
  });

  test('draws only the part of a long removal that is in view, and scrolls sideways to the end of its lines', async () => {
    const long = numbered(50_000)
      .with(25_000, `${'wide '.repeat(60)}end`)
      .with(5, 'wide '.repeat(61));
    const { scene } = await mountDiff({
      original: joinLines(long),
      modified: joinLines(long.toSpliced(3, 49_000)),
      layout: 'unified',
    });
    scene.views.b.scrollBy(9999, 25_000 * 20 - 200);
    await nextFrame();
    expect(removed().length).toBeLessThan(100);
    const end = document.createRange();
    end.selectNodeContents(removed().find(({ dataset }) => dataset.line === '25000')!);
    const [{ right, top }, body] = [end.getBoundingClientRect(), scene.views.b.elements!.body.getBoundingClientRect()];
    expect([right < body.right, Math.abs(top - body.top - 204) < 5]).toEqual([true, true]);
  });
});

test('a difference only in line breaks is named', async () => {
  await mountDiff({ original: 'a\r\nb\r\n', modified: 'a\nb' });
  expect(all('[data-part="line-ending"]').map(({ dataset }) => dataset.label)).toEqual([
    'CRLF',
    'LF',
    'No line break at the end',
  ]);
  expect(part('diff-toolbar').textContent).toContain('CRLF → LF');
});
