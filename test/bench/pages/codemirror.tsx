import { javascript } from '@codemirror/lang-javascript';
import { foldAll, foldedRanges, foldService } from '@codemirror/language';
import { replaceAll, search, SearchQuery, setSearchQuery } from '@codemirror/search';
import { Text, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import CodeMirror from '@uiw/react-codemirror';
import { viewportOf, type Handle, type Setup, type Span } from './adapter.js';
import { offer } from './harness.js';

// By the end of the line on which each starts. Without them, only the parsed part of the document would fold.
const foldSpans = new Map<number, Span>();

const basicSetup = { autocompletion: false, closeBrackets: false };
const common: Extension[] = [
  search(),
  foldService.of((_state, _lineStart, lineEnd) => foldSpans.get(lineEnd) ?? null),
  EditorView.theme({ '.cm-scroller': { font: '14px/19px monospace' } }),
];

const language = javascript();

// It must come before the other keymaps.
let vim: Extension = [];

const extensionsFor = ({ text, wrap }: Setup) => [
  vim,
  text ? [] : language,
  wrap ? EditorView.lineWrapping : [],
  common,
];
// The wrapper configures the editor anew whenever it is given another list.
let extensions: ReturnType<typeof extensionsFor> | undefined;

function handleOf(view: EditorView): Handle {
  const query = (text: string, replace = '') => new SearchQuery({ search: text, replace, caseSensitive: true });
  const lineAt = (offset: number) => view.state.doc.lineAt(offset).number - 1;
  return {
    getText: () => view.state.doc.toString(),
    placeCaret(anchor) {
      view.focus();
      view.dispatch({ selection: { anchor }, scrollIntoView: true });
    },
    caretLine: () => lineAt(view.state.selection.main.head),
    selection: () => view.state.selection.main,
    viewport: () => viewportOf(view.scrollDOM),
    findAll: (text) => [...{ [Symbol.iterator]: () => query(text).getCursor(view.state) }].length,
    replaceAll(text, replacement) {
      view.dispatch({ effects: setSearchQuery.of(query(text, replacement)) });
      replaceAll(view);
    },
    folding: {
      add: (spans) => spans.forEach((span) => foldSpans.set(span.from, span)),
      collapseAll: () => foldAll(view),
      rowCount() {
        let rows = view.state.doc.lines;
        foldedRanges(view.state).between(0, view.state.doc.length, (from, to) => {
          rows -= lineAt(to) - lineAt(from);
        });
        return rows;
      },
    },
  };
}

offer({
  async preload(setup, room) {
    if (setup.vim) vim = (await import('@replit/codemirror-vim')).vim({ status: true });
    // The editor's own history is on, so a second one from Yjs is left off.
    if (room)
      common.push((await import('y-codemirror.next')).yCollab(room.text, room.awareness, { undoManager: false }));
  },
  rows: '.cm-line',
  Editor: ({ text, onChange, onReady, setup }) => (
    <CodeMirror
      value={text}
      onChange={onChange}
      height={`${setup.height ?? 900}px`}
      basicSetup={basicSetup}
      extensions={(extensions ??= extensionsFor(setup))}
      onCreateEditor={(view) => onReady(handleOf(view))}
    />
  ),
  replay(start, patches) {
    let text = Text.of(start.split('\n'));
    for (const [offset, deleteCount, insert] of patches) {
      text = text.replace(offset, offset + deleteCount, insert ? Text.of(insert.split('\n')) : Text.empty);
    }
    return text;
  },
});
