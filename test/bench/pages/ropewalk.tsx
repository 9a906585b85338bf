import { useEffect, type ReactNode } from 'react';
import {
  CodeEditor,
  CompletionHints,
  createFindAndReplace,
  EditorSelection,
  editorTarget,
  FindReplacePanel,
  FoldingMargin,
  LineNumberMargin,
  MarkerArea,
  Minimap,
  Rope,
  rowCount,
  SelectionRange,
  StickyScroll,
  useEditorStore,
  type EditorStore,
  type Hint,
  type LanguageSpec,
} from 'ropewalk';
import 'ropewalk/styles.css';
import { viewportOf, type EditorProps, type Handle } from './adapter.js';
import { offer } from './harness.js';

function handleOf(store: EditorStore): Handle {
  const search = () => createFindAndReplace({ targets: [editorTarget(store)] });
  const query = (text: string) => ({ text, mode: 'literal', matchCase: true }) as const;
  return {
    getText: () => store.getText(),
    placeCaret(offset) {
      store.focus();
      store.select(offset);
    },
    caretLine: () => store.getState().doc.lineAt(store.getState().selection.main.head),
    selection: () => store.getState().selection.main,
    viewport: () => viewportOf(document.querySelector('[data-part="scroller"]')!),
    findAll: async (text) => (await search().findAll(query(text))).count,
    replaceAll: (text, replacement) => search().replaceAll(query(text), replacement),
    folding: {
      add: (spans) => store.folds.add(spans),
      collapseAll: () => store.run('collapseAll'),
      rowCount: () => rowCount(store.getState()),
    },
    addMarkers: (spans) => store.markers.add(spans.map((span) => ({ ...span, type: 'warning', message: 'Unused' }))),
    placeCarets(offsets) {
      const carets = offsets.map((offset) => new SelectionRange(offset));
      store.dispatch({ selection: new EditorSelection(carets, 0) });
    },
    edit: (from, to, insert) => store.edit({ from, to, insert }),
  };
}

function Ready({ onReady }: Pick<EditorProps, 'onReady'>) {
  const store = useEditorStore();
  useEffect(() => onReady(handleOf(store)), [onReady, store]);
  return null;
}

function Blocks() {
  const store = useEditorStore();
  useEffect(() => {
    const blockAt = (line: number) => ({ line, height: 19, render: () => <i>A note on line {line + 1}</i> });
    return store.use({ blocks: (_state, line) => (line % 2 ? [blockAt(line)] : []) });
  }, [store]);
  return null;
}

const WORDS = [
  'get',
  'Element',
  'Request',
  'Text',
  'Selection',
  'Register',
  'Context',
  'Listener',
  'Attribute',
  'Frame',
];

function hintsOf(count: number) {
  return Array.from({ length: count }, (_, index) => ({
    label: String(index).replace(/\d/g, (digit) => WORDS[+digit]!),
    sortText: String((index * 7919) % count),
    kind: 'function',
    documentation: 'What it does.',
  }));
}

let hints: Hint[];
let language: LanguageSpec | string = 'javascript';
let sharedText: ReactNode;
let vimBar: ReactNode;

let serverPart: ReactNode;

offer({
  async preload({ byName, server, vim, hints: count = 0 }, room) {
    if (vim) {
      const { Vim } = await import('ropewalk/vim');
      vimBar = <Vim />;
    }
    hints = hintsOf(count);
    if (room) {
      const { SharedText } = await import('ropewalk/yjs');
      sharedText = <SharedText text={room.text} awareness={room.awareness} />;
    }
    if (server) serverPart = (await import('./language-server.js')).languageServerPart(server);
    if (!byName) language = (await import('ropewalk/languages/javascript')).default;
  },
  rows: '[data-part="row"]',
  Editor: ({ text, onChange, onReady, setup }) => (
    <CodeEditor
      {...(onChange ? { value: text, onChange } : { defaultValue: text })}
      language={setup.text ? undefined : language}
      wrap={setup.wrap}
      indentGuides={setup.navigation}
      aria-label="Source"
      style={{ height: '100%', font: '14px/19px monospace' }}
    >
      <LineNumberMargin />
      <FoldingMargin />
      {setup.markerArea && <MarkerArea />}
      {setup.navigation && <StickyScroll />}
      {setup.navigation && <Minimap />}
      {setup.blocks && <Blocks />}
      <FindReplacePanel />
      {setup.hints && <CompletionHints source={setup.lateHints ? async () => ({ hints, incomplete: true }) : hints} />}
      {sharedText}
      {vimBar}
      {serverPart}
      <Ready onReady={onReady} />
    </CodeEditor>
  ),
  replay(start, patches) {
    let rope = Rope.from(start);
    for (const [offset, deleteCount, insert] of patches) rope = rope.replace(offset, offset + deleteCount, insert);
    return rope;
  },
});
