import { act, cleanup, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, StrictMode, type ComponentType, type ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import * as kit from 'ropewalk';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { slowFile } from './slow-file.js';

const { CodeEditor, Margin } = kit;

/** The default strings of every group that a part has asked for. */
const seenMessages = vi.hoisted(() => new Map<string, object>());

vi.mock('../../src/view/react/messages.js', async (load) => {
  const original = await load<typeof import('../../src/view/react/messages.js')>();
  const useMessages: typeof original.useMessages = (group, defaults) => {
    seenMessages.set(group, { ...seenMessages.get(group), ...defaults });
    return original.useMessages(group, defaults);
  };
  return { ...original, useMessages };
});

interface Case {
  readonly props?: object;
  /** @default the name in kebab case */
  readonly part?: string;
  /** It needs no store around it. */
  readonly standsAlone?: boolean;
  /** It is a layer of a margin. */
  readonly inMargin?: boolean;
  /** The server's HTML does not hold it, since it waits for the user or for a layout. */
  readonly comesLater?: boolean;
  /** Brings it, or more of it, into view. */
  readonly show?: (store: kit.EditorStore) => unknown;
}

// No letters, so that any letter on screen is the kit's own.
const text = '11 (\n22\n) 11\n';
const run = (id: string) => (store: kit.EditorStore) => store.run(id);
const findAll = (store: kit.EditorStore) => kit.searchOf(store).findAll({ text: '11', mode: 'literal' });
const openSlowFile = (store: kit.EditorStore) => store.openFile(slowFile().source, { encoding: 'utf-8' });

const cases: Record<string, Case> = {
  BookmarkMargin: { show: run('toggleBookmark') },
  BracketRangeLayer: { inMargin: true },
  BreakpointMargin: { show: run('toggleBreakpoint') },
  CodeEditor: { part: 'editor', standsAlone: true },
  CommandPalette: { comesLater: true, show: run('showCommandPalette') },
  CompletionHints: { props: { source: [{ label: '123', kind: 'keyword' }] }, comesLater: true, show: run('showHints') },
  DocumentPane: { props: { defaultDocuments: [{ name: '1', text }] }, standsAlone: true },
  EditableStatus: {},
  EncodingStatus: { comesLater: true, show: openSlowFile },
  FilterBar: { show: (store) => kit.filterLines(store, '11') },
  FindReplacePanel: { props: { defaultOpen: true, defaultReplacing: true }, show: findAll },
  FindResultTree: { show: findAll },
  FoldingMargin: { show: (store) => store.folds.add({ from: 4, to: 8 }) },
  IndexingStatus: { comesLater: true, show: openSlowFile },
  InlineWidget: { props: { offset: 1 }, comesLater: true },
  LanguageStatus: {},
  LineBreakStatus: {},
  LineMargin: { props: { renderLine: String } },
  LineNumberMargin: {},
  LineWidget: { props: { line: 1 }, comesLater: true },
  LoadingOverlay: {
    show: (store) => void store.openFile({ size: 9, read: () => new Promise(() => {}) }).catch(() => {}),
  },
  Margin: {},
  MarginLayer: { inMargin: true },
  MarkerArea: { show: (store) => store.markers.add({ from: 0, to: 2, type: 'error', message: '1' }) },
  Minimap: {},
  ModelPositionStatus: {},
  OffsetStatus: {},
  OverwriteStatus: {},
  PendingKeysStatus: { show: (store) => store.set(kit.pendingKeysField, 'F1') },
  Picker: { props: { title: '1', items: [{ label: '2' }], onChoose() {}, onClose() {} }, standsAlone: true },
  QuickSearch: { comesLater: true, show: run('quickSearch') },
  SearchBar: {},
  SelectionStatus: { show: run('selectAll') },
  ShortcutEditor: { standsAlone: true },
  StatusBar: {},
  StatusItem: { standsAlone: true },
  StatusSpacer: { standsAlone: true },
  StickyScroll: {},
  Tooltip: { props: { offset: 1 }, comesLater: true },
  ViewPositionStatus: {},
};

/** They render no element of their own. */
const withoutRoot = [
  'Decoration',
  'DefaultStatusItems',
  'EditorProvider',
  'InlineSuggestion',
  'LineDecoration',
  'ProtectedRange',
];

/** Boxes to build parts from. They have no name of their own, and every part that opens one tests it. */
const boxes = ['Dialog', 'Popup'];

const exported: Record<string, unknown> = kit;

test('every exported component has a case here', () => {
  const isComponent = (name: string) =>
    /^[A-Z][a-z]/.test(name) && !(typeof exported[name] === 'function' && /^class\b/.test(String(exported[name])));
  expect(Object.keys(kit).filter(isComponent).sort()).toEqual([...Object.keys(cases), ...withoutRoot, ...boxes].sort());
});

let complaints: unknown[];
beforeEach(() => {
  complaints = [];
  for (const level of ['error', 'warn'] as const) {
    vi.spyOn(console, level).mockImplementation((...words) => void complaints.push(words.join(' ')));
  }
});
afterEach(() => void vi.restoreAllMocks());

/** The same shape, with a mark in place of every string. */
function marked(value: unknown): unknown {
  if (typeof value === 'function') return () => '※';
  if (typeof value !== 'object') return '※';
  return Object.fromEntries(Object.entries(value!).map(([name, inner]) => [name, marked(inner)]));
}

/** Every text that an element shows or says which has a word in it. */
function wordsIn(root: Element): string[] {
  const texts = [root, ...root.querySelectorAll('*')].flatMap((element) => [
    ...['aria-label', 'aria-description', 'aria-valuetext', 'title', 'placeholder'].map((name) =>
      element.getAttribute(name),
    ),
    ...[...element.childNodes].map((node) => node.nodeValue),
  ]);
  return [...new Set(texts)].filter((said): said is string => /[a-z]{3}/i.test(said ?? ''));
}

describe.each(Object.entries(cases))('%s', (name, { props, part, standsAlone, inMargin, comesLater, show }) => {
  const Part = exported[name] as ComponentType<Record<string, unknown>>;
  const selector = `[data-part=${part ?? name.replace(/\B[A-Z]/g, '-$&').toLowerCase()}]`;

  function app(store: kit.EditorStore, extra?: object, messages?: kit.MessageOverrides): ReactNode {
    const element = <Part {...props} {...extra} />;
    if (name === 'CodeEditor') return <CodeEditor store={store} messages={messages} {...extra} />;
    return (
      <CodeEditor store={store} messages={messages}>
        {inMargin ? <Margin>{element}</Margin> : element}
      </CodeEditor>
    );
  }

  async function mount(extra?: object, messages?: kit.MessageOverrides) {
    const store = kit.createEditorStore({ text });
    render(app(store, extra, messages), { wrapper: StrictMode });
    await act(async () => void (await show?.(store)));
    return waitFor(() => document.querySelector<HTMLElement>(selector) ?? expect.fail(`Nothing is ${selector}.`), {
      timeout: 3000,
    });
  }

  test('names its root, and passes on className, style, ref and other DOM props, with a silent console', async () => {
    const ref = createRef<HTMLElement>();
    const onCopy = vi.fn();
    const root = await mount({ ref, onCopy, className: 'own', style: { opacity: 0.5 }, lang: 'cy', 'data-own': '1' });
    root.dispatchEvent(new Event('copy', { bubbles: true }));
    expect(ref.current === root).toBe(true);
    expect(root.className).toMatch(/^rw-.* own$/);
    expect([root.style.opacity, root.lang, root.dataset.own, onCopy.mock.calls.length]).toEqual(['0.5', 'cy', '1', 1]);
    expect(complaints).toEqual([]);
  });

  if (standsAlone) {
    test('renders with no provider', () => {
      expect(render(<Part {...props} />).container.querySelector(selector)).not.toBeNull();
    });
  } else {
    test('names itself and its parent when it has no provider', () => {
      expect(() => render(<Part {...props} />)).toThrow(`<${name}> must be inside <CodeEditor> or <EditorProvider>`);
    });
  }

  test('renders on the server, and hydrates with no mismatch', async () => {
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(app(kit.createEditorStore({ text })));
    expect(container.querySelector(selector) === null).toBe(!!comesLater);
    const onRecoverableError = vi.fn();
    await act(
      async () => void render(app(kit.createEditorStore({ text })), { container, hydrate: true, onRecoverableError }),
    );
    expect([onRecoverableError.mock.calls, complaints]).toEqual([[], []]);
  });

  test('shows no word that messages cannot replace, in its menus either', async () => {
    async function wordsShown(messages?: kit.MessageOverrides) {
      const root = await mount(undefined, messages);
      const words = wordsIn(root);
      for (const button of root.querySelectorAll('button[aria-haspopup]:enabled')) {
        await userEvent.click(button);
        words.push(...screen.queryAllByRole('menu').flatMap(wordsIn));
      }
      cleanup();
      return words;
    }
    await wordsShown();
    const editor = { label: '', leaveHint: '', ...seenMessages.get('editor') };
    expect(await wordsShown(marked({ ...Object.fromEntries(seenMessages), editor }) as kit.MessageOverrides)).toEqual(
      [],
    );
  });
});
