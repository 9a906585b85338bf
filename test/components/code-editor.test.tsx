import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { CodeEditor, Decoration, EditorProvider, LineWidget, Tooltip, useEditorStore } from 'ropewalk';
import { afterEach, expect, test, vi } from 'vitest';

const rows = () => [...document.querySelectorAll('[data-part=row]')].map((row) => row.textContent);
afterEach(() => void vi.restoreAllMocks());

test('with no mocks, typing shows on screen and is reported', async () => {
  const onChange = vi.fn();
  render(<CodeEditor onChange={onChange} />);
  await userEvent.type(screen.getByRole('textbox'), 'ab{Enter}');
  expect([rows(), onChange.mock.calls.flat()]).toEqual([
    ['ab', ''],
    ['a', 'ab', 'ab\n'],
  ]);
});

test('a controlled field is found by its label, cleared, pasted into and submitted', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  function Form() {
    const [value, setValue] = useState('old');
    return (
      <form onSubmit={onSubmit}>
        <label htmlFor="formula">Formula</label>
        <CodeEditor id="formula" name="formula" singleLine value={value} onChange={setValue} />
        <button>Send</button>
      </form>
    );
  }
  const { container } = render(<Form />);
  await userEvent.clear(screen.getByLabelText('Formula'));
  await userEvent.paste('a\nb');
  await userEvent.keyboard('c{Enter}');
  expect(container.firstChild).toHaveFormValues({ formula: 'a bc' });
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('widgets, decorations and tooltips render without a layout', async () => {
  const complaints = vi.spyOn(console, 'error');
  const onClick = vi.fn();
  render(
    <CodeEditor defaultValue="one two">
      <Decoration from={4} to={7} title="Second" />
      <Tooltip offset={4}>Tip</Tooltip>
      <LineWidget line={0}>
        <button onClick={onClick}>Resolve</button>
      </LineWidget>
    </CodeEditor>,
  );
  expect(await screen.findByTitle('Second')).toHaveTextContent('two');
  expect(await screen.findByRole('tooltip')).toHaveTextContent('Tip');
  await userEvent.click(screen.getByRole('button', { name: 'Resolve' }));
  expect([onClick.mock.calls.length, complaints.mock.calls]).toEqual([1, []]);
});

test('a bad setting or an unknown language is reported, and the editor goes on', async () => {
  const onError = vi.fn();
  render(<CodeEditor tabSize={0} language="no-such-language" onError={onError} />);
  await waitFor(() => expect(onError).toHaveBeenCalledTimes(2));
  expect(onError.mock.calls.map(([{ message }]) => message).join()).toMatch(/(?=.*tabSize)(?=.*no-such-language)/);
  await userEvent.type(screen.getByRole('textbox'), 'a');
  expect(rows()).toEqual(['a']);
});

const Reader = () => useEditorStore((state) => state.doc.length);

test.each([
  [<Reader />, 'useEditorStore must be inside <CodeEditor> or <EditorProvider>.'],
  [<Decoration from={0} to={1} />, '<Decoration> must be inside <CodeEditor> or <EditorProvider>.'],
  [<EditorProvider store={undefined} />, '<EditorProvider> needs a store'],
  [<CodeEditor store={{}} />, 'The store of <CodeEditor> must come from createEditorStore.'],
  [<CodeEditor value={12} />, 'string'],
])('a mistake in the tree gets a clear error (%#)', (element, message) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => render(element)).toThrow(message);
});
