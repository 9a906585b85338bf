import { act, render } from '@testing-library/react';
import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { CodeEditor } from 'ropewalk';
import { ChangeMargin, DiffEditor, DiffSide, MergeEditor, PatchView } from 'ropewalk/diff';
import javascript from 'ropewalk/languages/javascript';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { patch, revisions } from '../../stories/samples/revisions.js';

const pair = { original: revisions.base, modified: revisions.ours, language: javascript };

afterEach(() => void vi.restoreAllMocks());

describe.each<[string, (props: object) => React.ReactElement, string[]]>([
  ['diff-editor', (props) => <DiffEditor {...pair} {...props} />, ['changed-word', 'unchanged-lines', 'diff-totals']],
  [
    'diff-editor',
    (props) => <DiffEditor {...pair} layout="unified" {...props} />,
    ['removed-lines', 'line-decoration'],
  ],
  ['merge-editor', (props) => <MergeEditor {...revisions} {...props} />, ['conflict-actions', 'line-decoration']],
  ['patch-view', (props) => <PatchView patch={patch} {...props} />, ['changed-word', 'patch-margin']],
  [
    'change-margin',
    (props) => (
      <CodeEditor defaultValue={revisions.ours}>
        <ChangeMargin base={revisions.base} {...props} />
      </CodeEditor>
    ),
    [],
  ],
])('%s', (name, app, parts) => {
  test('renders on the server, and hydrates with a silent console', async () => {
    const complaints = vi.spyOn(console, 'error');
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(app({}));
    expect([name, ...parts].filter((part) => !container.querySelector(`[data-part="${part}"]`))).toEqual([]);
    const onRecoverableError = vi.fn();
    await act(async () => void render(app({}), { container, hydrate: true, onRecoverableError }));
    expect([onRecoverableError.mock.calls, complaints.mock.calls]).toEqual([[], []]);
  });

  test('passes className, style, ref and data attributes to its root', async () => {
    const ref = createRef<HTMLElement>();
    await act(async () => void render(app({ ref, className: 'own', style: { opacity: 0.5 }, 'data-own': '1' })));
    const { dataset, classList, style } = ref.current!;
    expect([dataset.part, dataset.own, classList.contains('own'), style.opacity]).toEqual([name, '1', true, '0.5']);
  });
});

test('a wrong prop or place gives an error that names it', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => render(<DiffEditor {...pair} layout={'inline' as never} />)).toThrow('layout must be');
  expect(() => render(<DiffSide side="original" />)).toThrow('<DiffSide> must be inside <DiffEditor>.');
  expect(() => render(<MergeEditor ours="" theirs="" />)).toThrow('needs all of base, ours and theirs');
});
