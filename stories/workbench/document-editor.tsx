import {
  BookmarkMargin,
  BracketRangeLayer,
  BreakpointMargin,
  CodeEditor,
  CommandPalette,
  CompletionHints,
  FilterBar,
  FoldingMargin,
  jsonInspector,
  LineNumberMargin,
  LoadingOverlay,
  MarkerArea,
  Minimap,
  QuickSearch,
  StickyScroll,
  todoInspector,
  useEditorStore,
  type CodeEditorProps,
  type EditorState,
  type Inspector,
  type Rope,
} from 'ropewalk';
import { ChangeMargin, DiffEditor, DiffSide } from 'ropewalk/diff';
import { Vim } from 'ropewalk/vim';
import { phpInspector } from '../php-inspector.js';
import { commandLabels } from './commands.js';
import { logOptionsField } from './log-options.js';
import { hintsWithSnippets } from './snippets.js';

export interface ViewOptions {
  wrap: boolean;
  showWhitespace: boolean;
  vim: boolean;
  compare: boolean;
}

const parsers: Record<string, Inspector> = { json: jsonInspector, php: phpInspector };

/** These inspectors read the whole text on the page's thread, so a longer document goes without them. */
const MAX_INSPECTED_LENGTH = 4_000_000;

const canInspect = ({ doc }: EditorState) => !doc.paged && doc.length <= MAX_INSPECTED_LENGTH;

interface DocumentEditorProps extends CodeEditorProps, Pick<ViewOptions, 'compare' | 'vim'> {
  path: string;
  saved: Rope | undefined;
  onWrite(): void;
}

/** The editor of the nearest store, with every margin, or beside its saved text. */
export function DocumentEditor({ path, saved, compare, vim, onWrite, ...props }: DocumentEditorProps) {
  const store = useEditorStore();
  const language = useEditorStore((state) => state.language.name);
  const isCode = useEditorStore((state) => !!(state.language.lineComment ?? state.language.blockComment));
  const isInspected = useEditorStore(canInspect);
  const { follow, filter } = useEditorStore(logOptionsField.read);
  // These are coloured as JSON, but are not strict JSON.
  const parser = /(\.json[c5l]|\.ndjson|\b[jt]sconfig\b.*\.json)$/i.test(path) ? undefined : parsers[language];
  const inspectors = parser ? [parser, todoInspector] : [todoInspector];
  // A file that is too large to be held in memory goes without.
  const base = saved?.paged ? undefined : saved;
  if (compare && base) {
    return (
      <DiffEditor {...props} store={store} original={base} closeBrackets>
        <LineNumberMargin />
        <QuickSearch />
        <DiffSide side="modified">
          <MarkerArea renderEye={() => null} />
          {vim && <Vim onWrite={onWrite} />}
        </DiffSide>
      </DiffEditor>
    );
  }
  return (
    <CodeEditor
      {...props}
      follow={follow}
      closeBrackets
      indentGuides={isCode}
      inspectors={isInspected ? inspectors : []}
    >
      {filter && <FilterBar autoFocus />}
      <BookmarkMargin />
      <BreakpointMargin />
      <LineNumberMargin />
      <ChangeMargin base={base} />
      <FoldingMargin>
        <BracketRangeLayer />
      </FoldingMargin>
      <StickyScroll />
      <Minimap />
      <MarkerArea renderEye={isInspected ? undefined : () => null} />
      <CompletionHints source={hintsWithSnippets} whileTyping={isCode && language !== 'markdown'} minLength={2} />
      <CommandPalette commands={commandLabels} />
      <QuickSearch />
      <LoadingOverlay />
      {vim && <Vim onWrite={onWrite} />}
    </CodeEditor>
  );
}
