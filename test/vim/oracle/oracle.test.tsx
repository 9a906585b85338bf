import { readFileSync } from 'node:fs';
import { act, renderHook } from '@testing-library/react';
import { CodeEditor, useEditorView, type EditorView } from 'ropewalk';
import { beforeAll, expect, test } from 'vitest';
import { defaultMessages } from '../../../src/vim/messages.js';
import { attach } from '../../../src/vim/session/attach.js';
import { Session } from '../../../src/vim/session/session.js';
import { clearRegisters, pressKeys } from '../mount-vim.js';
import { askVim } from './real-vim.js';
import { sequences, type Outcome, type Sequence } from './sequences.js';

/* `npm run test:vim` names the program. Without it, the answers that it gave are replayed. */
const vim = process.env.ROPEWALK_VIM;

/** The caret, and how the text differs: what is kept at its start, what is kept at its end, and what stands between. */
function describeOutcome({ text: before }: Sequence, { text, line, column }: Outcome): string {
  let [start, end] = [0, 0];
  const shorter = Math.min(before.length, text.length);
  while (start < shorter && before[start] === text[start]) start++;
  while (end < shorter - start && before.at(-1 - end) === text.at(-1 - end)) end++;
  return `${line}:${column}${text === before ? '' : ` ${start} ${end} ${JSON.stringify(text.slice(start, text.length - end))}`}`;
}

const ours = new Map<string, string>();
const theirs = new Map<string, string>();
const errors: Error[] = [];

/** Types a sequence into a new Vim in the editor. React has no part in that, and would take most of the time. */
function askEditor(view: EditorView, { text, keys, autoIndent }: Sequence): Outcome {
  const { store } = view;
  store.configure({ autoIndent });
  store.setText(text);
  const detach = attach(new Session(view, () => ({ messages: defaultMessages })));
  clearRegisters();
  pressKeys(store, `${keys}<Esc>`);
  detach();
  const { doc, selection } = store.getState();
  return { text: doc.toString(), ...doc.positionAt(selection.main.head) };
}

beforeAll(() => {
  const wrapper = (props: object) => <CodeEditor {...props} onError={(error) => errors.push(error)} />;
  const view = renderHook(useEditorView, { wrapper }).result.current!;
  act(() => {
    for (const sequence of sequences) {
      ours.set(sequence.id, describeOutcome(sequence, askEditor(view, sequence)));
      if (vim) theirs.set(sequence.id, describeOutcome(sequence, askVim(vim, sequence)));
    }
  });
  const recorded = vim ? [] : readFileSync('test/vim/oracle/answers.txt', 'utf8').trimEnd().split('\n');
  for (const line of recorded) theirs.set(...(line.split('\t') as [string, string]));
}, 300_000);

const differing = (list: readonly Sequence[]) => list.filter(({ id }) => ours.get(id) !== theirs.get(id));
const report = (list: readonly Sequence[]) =>
  differing(list).map(({ id }) => `${id}\n  Vim     ${theirs.get(id)}\n  editor  ${ours.get(id)}\n`);

test('Vim has answered every sequence, as recorded', async () => {
  expect(sequences.length).toBeGreaterThanOrEqual(300);
  expect(sequences.filter(({ id }) => !theirs.has(id))).toEqual([]);
  await expect([...theirs].map((entry) => `${entry.join('\t')}\n`).join('')).toMatchFileSnapshot('answers.txt');
});

test('no sequence makes the editor report an error', () => expect(errors).toEqual([]));

test('every everyday sequence gives the text and caret that Vim gives', () => {
  expect(report(sequences.filter(({ group }) => group === 'everyday'))).toEqual([]);
});

test('at least 95% agree, of all sequences and of the seeded ones, and the others are known', async () => {
  await expect(report(sequences).join('')).toMatchFileSnapshot('differences.txt');
  for (const list of [sequences, sequences.filter(({ group }) => group === 'seeded')])
    expect(differing(list).length / list.length).toBeLessThanOrEqual(0.05);
});
