import { act } from '@testing-library/react';
import { Controller, useForm } from 'react-hook-form';
import { CodeEditor, FindReplacePanel, StatusBar } from 'ropewalk';
import { describe, expect, test, vi } from 'vitest';
import { ime, keyboard, mouse, nextFrame } from '../../support/input.js';
import { numberedLines } from '../view/mount.js';
import { middleOf, mountApp, watchConsole } from './mount-app.js';

async function mountForm({ children, canSend = true, ...props } = {}) {
  const sent = [];
  function onSubmit(event) {
    event.preventDefault();
    sent.push([...new FormData(event.target, event.nativeEvent.submitter)]);
  }
  const editor = await mountApp((probe) => (
    <form onSubmit={onSubmit}>
      <label htmlFor="query">Query</label>
      <CodeEditor id="query" name="query" autoFocus {...props}>
        {probe}
        {children}
      </CodeEditor>
      <button type="reset">Reset</button>
      <button disabled={!canSend}>Send</button>
    </form>
  ));
  return Object.assign(editor, { sent, click: (text) => mouse.click(...middleOf(editor.getByText(text))) });
}

describe('in a form', () => {
  test('Enter in the find panel submits nothing, a submit sends one field, and a reset restores it', async () => {
    const children = [<FindReplacePanel key="find" defaultReplacing />, <StatusBar key="bar" />];
    const editor = await mountForm({ required: true, defaultValue: 'a\nb', children });
    await keyboard.type('x\n');
    await keyboard.press('Control+f');
    await expect.poll(() => document.activeElement.tagName).toBe('INPUT');
    await keyboard.type('none\n');
    for (const field of editor.part('find-replace-panel').querySelectorAll('input')) {
      field.focus();
      await keyboard.press('Enter');
    }
    expect(editor.sent).toEqual([]);
    await editor.click('Send');
    expect(editor.sent).toEqual([[['query', 'x\na\nb']]]);
    await editor.click('Reset');
    await editor.click('Send');
    expect([editor.shown(), editor.sent[1]]).toEqual(['a\nb', [['query', 'a\nb']]]);
  });

  test('an empty required editor stops the submit and takes the focus', async () => {
    const editor = await mountForm({ required: true });
    await editor.click('Send');
    expect([editor.sent, document.activeElement]).toEqual([[], editor.part('input')]);
    await keyboard.type('a');
    await editor.click('Send');
    expect(editor.sent).toEqual([[['query', 'a']]]);
  });

  test('a required editor is valid straight after a reset to its text', async () => {
    const editor = await mountForm({ required: true, defaultValue: 'a' });
    await keyboard.type('b');
    const { form } = editor.part('input');
    act(() => form.reset());
    await expect.poll(() => form.checkValidity()).toBe(true);
    await keyboard.type('c');
    expect(editor.shown()).toBe('ca');
  });

  test('a long text is sent whole and once, with its own line breaks', async () => {
    const text = numberedLines(5000).replace('\n', '\r\n');
    const editor = await mountForm({ required: true, defaultValue: text });
    await keyboard.type('!');
    await editor.click('Send');
    expect(editor.sent).toEqual([[['query', `!${text}`]]]);
  });

  test.each([
    [{ disabled: true }, []],
    [{ disabled: true, defaultValue: numberedLines(5000) }, []],
    [{ name: undefined }, []],
    [{ readOnly: true }, [['query', 'a']]],
  ])('sends what a textarea would (%#)', async (props, fields) => {
    const editor = await mountForm({ defaultValue: 'a', ...props });
    await editor.click('Send');
    expect(editor.sent).toEqual([fields]);
  });

  test('a reset leaves a controlled text to its parent', async () => {
    const editor = await mountForm({ value: 'a' });
    await keyboard.type('b');
    await editor.click('Reset');
    await editor.click('Query');
    await keyboard.type('c');
    expect(editor.shown()).toBe('bca');
  });

  test('an editor outside its form joins it by id', async () => {
    const editor = await mountApp(() => (
      <>
        <form id="far" />
        <CodeEditor autoFocus form="far" name="code" defaultValue="a" />
      </>
    ));
    const form = editor.container.firstChild;
    await keyboard.type('b');
    expect([...new FormData(form)]).toEqual([['code', 'ba']]);
    act(() => form.reset());
    expect(editor.shown()).toBe('a');
  });

  test("a form's action gets the text, and React's reset after it clears the editor", async () => {
    const complaints = watchConsole();
    const got = [];
    const editor = await mountApp(() => (
      <form action={async (data) => void got.push(data.get('say'))}>
        <CodeEditor autoFocus singleLine required name="say" />
      </form>
    ));
    for (const text of ['one', 'two']) {
      await keyboard.type(`${text}\n`);
      await expect.poll(editor.shown).toBe('');
    }
    expect([got, complaints]).toEqual([['one', 'two'], []]);
  });

  test('react-hook-form validates, focuses, submits and resets it', async () => {
    const onValid = vi.fn();
    function Form() {
      const { control, handleSubmit, reset, formState } = useForm({ defaultValues: { sql: '' } });
      return (
        <form onSubmit={handleSubmit((values) => (onValid(values), reset()))}>
          <Controller
            control={control}
            name="sql"
            rules={{ required: true }}
            render={({ field, fieldState }) => <CodeEditor {...field} aria-invalid={fieldState.invalid} />}
          />
          <button data-touched={!!formState.touchedFields.sql}>Run</button>
        </form>
      );
    }
    const editor = await mountApp(() => <Form />);
    const button = editor.getByText('Run');
    await mouse.click(...middleOf(button));
    await expect
      .poll(() => [document.activeElement.dataset.part, editor.part('input').ariaInvalid])
      .toEqual(['input', 'true']);
    await keyboard.type('go');
    await keyboard.press('Escape');
    await keyboard.press('Tab');
    await expect.poll(() => [button.dataset.touched, editor.part('input').ariaInvalid]).toEqual(['true', 'false']);
    await mouse.click(...middleOf(button));
    await expect.poll(editor.shown).toBe('');
    expect(onValid.mock.calls).toEqual([[{ sql: 'go' }]]);
  });
});

describe('the focus', () => {
  test('comes with a click on the label, which names the textbox', async () => {
    const editor = await mountForm({ autoFocus: false });
    expect(document.activeElement).toBe(document.body);
    await editor.click('Query');
    expect(document.activeElement).toBe(editor.getByRole('textbox', { name: 'Query' }));
  });

  test('comes and goes through the ref, even as the ref is set', async () => {
    const editor = await mountApp(() => <CodeEditor ref={(root) => root?.focus()} />);
    expect(document.activeElement).toBe(editor.part('input'));
    act(() => editor.part('editor').blur());
    expect(document.activeElement).toBe(document.body);
  });

  test('is reported as it enters and leaves the editor, not as it moves among its parts', async () => {
    const events = [];
    const note = ({ type }) => events.push(type);
    const editor = await mountForm({ onFocus: note, onBlur: note, children: <FindReplacePanel /> });
    await keyboard.press('Control+f');
    await expect.poll(() => document.activeElement.tagName).toBe('INPUT');
    await keyboard.press('Escape');
    await expect.poll(() => document.activeElement).toBe(editor.part('input'));
    expect(events).toEqual(['focus']);
    await editor.click('Send');
    expect(events).toEqual(['focus', 'blur']);
  });
});

describe('a single line', () => {
  test.each([true, false])('submits on Enter as an input does (button enabled: %s)', async (canSend) => {
    const editor = await mountForm({ singleLine: true, canSend });
    let clicks = 0;
    editor.getByText('Send').addEventListener('click', () => clicks++);
    await keyboard.type('a\n');
    expect([editor.shown(), editor.sent, clicks]).toEqual(canSend ? ['a', [[['query', 'a']]], 1] : ['a', [], 0]);
  });

  test('leaves Enter to a handler that prevents its default', async () => {
    const editor = await mountForm({
      singleLine: true,
      onKeyDown: (event) => event.key === 'Enter' && event.preventDefault(),
    });
    await keyboard.type('a\n');
    expect([editor.shown(), editor.sent]).toEqual(['a', []]);
  });

  test('lets Tab through, and says that it has one line', async () => {
    const editor = await mountForm({ singleLine: true });
    await keyboard.press('Tab');
    expect([document.activeElement.textContent, editor.part('input').ariaMultiLine]).toEqual(['Reset', 'false']);
  });

  test('turns pasted, dictated and composed breaks into spaces', async () => {
    const editor = await mountForm({ singleLine: true });
    await navigator.clipboard.writeText('a\r\nb');
    await keyboard.press('Control+v');
    await keyboard.insertText('c\nd');
    await ime.compose('e');
    await ime.commit('e\nf');
    expect([editor.store.getText(), editor.sent]).toEqual(['a bc de f', []]);
  });

  test('keeps its height, and follows the caret sideways, even with wrap and minRows', async () => {
    const editor = await mountForm({ singleLine: true, wrap: true, minRows: 4, style: { width: 200 } });
    const { offsetHeight } = editor.part('editor');
    await keyboard.insertText('word '.repeat(30));
    await nextFrame();
    expect(offsetHeight).toBeLessThan(2 * editor.row(0).offsetHeight);
    expect(editor.part('editor').offsetHeight).toBe(offsetHeight);
    expect(editor.isInView(editor.part('caret').getBoundingClientRect())).toBe(true);
  });
});
