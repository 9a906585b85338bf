import { render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { MergeEditor, PatchView } from 'ropewalk/diff';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { patch } from '../../../stories/samples/revisions.js';
import { Workbench } from '../../../stories/workbench/workbench.js';
import { joinLines, numbered } from '../../diff/texts.js';
import { keyboard } from '../../support/input.js';
import { all, part } from '../margin-scene.js';
import { clickOn, onSide } from './diff-scene.js';

const status = () => screen.getByRole('status').textContent;
const rows = () => all('[data-part="row"]').map(({ textContent }) => textContent);

describe('MergeEditor', () => {
  const sides = { base: 'a\nb\nc\nd\ne', ours: 'A\nb\nc\nd\nours', theirs: 'α\nb\nC\nd\ntheirs' };

  test('conflicts are accepted one by one, and come back on undo', async () => {
    const [onChange, onConflictsChange] = [vi.fn(), vi.fn()];
    render(<MergeEditor {...{ ...sides, onChange, onConflictsChange }} />, { wrapper: StrictMode });
    await expect.poll(() => all('[data-part="conflict-actions"]').length).toBe(2);
    await clickOn(screen.getAllByRole('button', { name: 'Accept both' })[0]!);
    expect(status()).toBe('1 conflict left');
    await clickOn(screen.getByRole('button', { name: 'Accept theirs' }));
    expect(onChange).toHaveBeenLastCalledWith('A\nα\nb\nC\nd\ntheirs');
    expect(onConflictsChange).toHaveBeenLastCalledWith(0);
    await keyboard.press('Control+z');
    expect(status()).toBe('1 conflict left');
  });

  test('a conflict in a given text is resolved by deleting a marker', async () => {
    render(<MergeEditor autoFocus defaultValue={'x\n<<<<<<< HEAD\na\n=======\nb\n>>>>>>> side\n'} />);
    await keyboard.press('F7');
    expect(status()).toBe('1 conflict left');
    await keyboard.press('Delete');
    expect([rows()[1], status()]).toEqual(['<<<<<< HEAD', 'No conflicts left']);
  });

  test('long texts are merged in the background, and the result is reported', async () => {
    const lines = numbered(30_000);
    const [onChange, onConflictsChange] = [vi.fn(), vi.fn()];
    const texts = {
      base: joinLines(lines),
      ours: joinLines(lines.with(1, 'x')),
      theirs: joinLines(lines.with(1, 'y')),
    };
    render(<MergeEditor {...{ ...texts, onChange, onConflictsChange }} />, { wrapper: StrictMode });
    expect(status()).toBe('Merging…');
    await expect.poll(status).toBe('1 conflict left');
    expect(onChange.mock.calls.map(([text]) => text.slice(0, 19))).toEqual(['line 0\n<<<<<<< ours']);
    expect(onConflictsChange.mock.calls).toEqual([[1]]);
    expect(screen.getByRole<HTMLTextAreaElement>('textbox').readOnly).toBe(false);
  });
});

describe('PatchView', () => {
  test('each file has its title, its notes and its own colours, and can be collapsed', async () => {
    render(<PatchView patch={patch} />, { wrapper: StrictMode });
    expect(rows()).toEqual(
      expect.arrayContaining([
        'tools/count.py → tools/zählen.py (renamed)',
        'Mode changed from 100644 to 100755',
        'Binary file',
      ]),
    );
    await expect
      .poll(() => all('.rw-token-keyword').map(({ textContent }) => textContent))
      .toEqual(expect.arrayContaining(['const', 'def']));
    screen.getByRole('textbox').focus();
    await keyboard.press('F7');
    expect(all('[aria-live]')[0]!.textContent).toContain('src/yard.ts: Change 1 of 5, line 13.');
    await clickOn(part('fold-piece', '[data-kind="start"]'));
    expect(rows()[1]).toContain('tools/count.py');
  });

  test('thousands of files are one virtualized list', async () => {
    const file = (name: string) => `--- a/${name}\n+++ b/${name}\n@@ -1 +1 @@\n-old\n+new\n`;
    render(<PatchView patch={numbered(3000, 'file').map(file).join('')} style={{ height: 400 }} />);
    await userEvent.selectOptions(screen.getByRole('combobox'), '2500');
    expect(rows()).toContain('file 2500');
    expect(rows().length).toBeLessThan(80);
  });

  test('a malformed patch is shown with its error', async () => {
    const onError = vi.fn();
    render(<PatchView patch={'--- a/x\n+++ b/x\n@@ -1 +1 @@\nold\n'} onError={onError} />);
    expect(screen.getByRole('alert').textContent).toMatch(/^Line 4 of the patch/);
    await expect.poll(() => onError.mock.calls.length).toBe(1);
    expect([rows()[3], onError.mock.calls[0]![0].line]).toEqual(['old', 3]);
  });
});

test('the workbench compares a document with its saved text', async () => {
  document.body.style.margin = '0';
  render(<Workbench />, { wrapper: StrictMode });
  await clickOn(all('[data-part="row"]')[12]!);
  await keyboard.type(' edited');
  expect(part('change-mark').dataset.line).toBe('12');
  await clickOn(screen.getByRole('button', { name: 'Compare' }));
  await expect.poll(() => part('diff-status')?.textContent).toBe('Change 1 of 1');
  await expect.poll(() => onSide('modified', 'textarea')[0] === document.activeElement).toBe(true);
  expect(part('diff-editor').offsetHeight).toBe(part('document').offsetHeight);
  await keyboard.press('Control+z');
  await keyboard.press('Control+z');
  expect(part('diff-status').textContent).toBe('No changes');
});
