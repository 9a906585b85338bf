import { forwardRef, useEffect, useMemo } from 'react';
import {
  CodeEditor,
  createEditorStore,
  FoldingMargin,
  labelCommands,
  languageForFileName,
  LineNumberMargin,
  useLatest,
  type CodeEditorProps,
  type EditorStore,
} from '../../index.js';
import { diffMessages, type DiffMessages } from '../parts/messages.js';
import { parsePatch } from '../patch/parse-patch.js';
import { PatchError, type PatchFile } from '../patch/patch.js';
import { PatchColours } from './patch-colours.js';
import { layOutPatch, type PatchDocument } from './patch-document.js';
import { patchExtension, patchField } from './patch-extension.js';
import { patchMessages, type PatchMessages } from './patch-messages.js';
import { PatchMargin, PatchToolbar } from './patch-parts.js';

type EditingProps =
  'store' | 'value' | 'defaultValue' | 'file' | 'onChange' | 'onEdit' | 'readOnly' | 'language' | 'singleLine';

export interface PatchViewProps extends Omit<CodeEditorProps, EditingProps> {
  /** The output of `git diff` or the like, or files from `parsePatch`. */
  readonly patch: string | readonly PatchFile[];
  /** Shows the list of files, the counts and the buttons above the text. @default true */
  readonly toolbar?: boolean;
}

interface Given extends Pick<PatchViewProps, 'languages'> {
  readonly messages: PatchMessages;
  readonly diff: DiffMessages;
}

/** A malformed patch is shown as it is, with the caret and a marker in the line at fault. */
function storeForFault(text: unknown, error: unknown): EditorStore {
  const isShown = typeof text === 'string' && error instanceof PatchError;
  const store = createEditorStore({ text: isShown ? text : '', readOnly: true });
  if (!isShown) return store;
  // A patch's lines end only at LF, and an editor's also at a lone CR.
  const from = text.split('\n', error.line).reduce((sum, line) => sum + line.length + 1, 0);
  const { doc } = store.getState();
  store.markers.add({ from, to: doc.lineEnd(doc.lineAt(from)), type: 'error', message: error.message });
  store.select(from);
  return store;
}

function storeForPatch(document: PatchDocument, given: () => Given): EditorStore {
  const store = createEditorStore({ readOnly: true, matchBrackets: false });
  const doc = document.comparison.a;
  const show = () => store.set(patchField, { document });
  const languageOf = (path: string) => (given().languages?.forFileName ?? languageForFileName)(path);
  store.load(doc);
  show();
  store.use(patchExtension(new PatchColours(store, languageOf, show), () => given().diff));
  labelCommands(store, {
    nextChange: given().diff.nextChange,
    previousChange: given().diff.previousChange,
    goToFile: null,
  });
  const files = document.files.filter(({ from, to }) => to > from + 1);
  store.folds.add(files.map(({ from, to }) => ({ from: doc.lineEnd(from), to: doc.lineEnd(to - 1) })));
  return store;
}

/** Shows a patch: all its files in one read-only editor, each in its own language. */
export const PatchView = /* @__PURE__ */ forwardRef<HTMLDivElement, PatchViewProps>(function PatchView(
  { patch, toolbar = true, children, ...props },
  ref,
) {
  const messages = { ...patchMessages, ...props.messages?.patch };
  const latest = useLatest<Given>({
    messages,
    diff: { ...diffMessages, ...props.messages?.diff },
    languages: props.languages,
  });
  const { store, document, error } = useMemo(() => {
    try {
      const document = layOutPatch(Array.isArray(patch) ? patch : parsePatch((patch ?? '') as string), messages);
      return { document, store: storeForPatch(document, () => latest.current) };
    } catch (error) {
      return { error: error as Error, store: storeForFault(patch, error) };
    }
    // eslint-disable-next-line react-hooks/exhaustive-deps -- messages are often written inline, so this one stands for all
  }, [patch, messages.noBreak]);
  useEffect(() => error && store.reportError(error), [store, error]);

  return (
    <CodeEditor
      data-part="patch-view"
      aria-label={props['aria-labelledby'] ? undefined : messages.label}
      highlightCurrentLine={!document}
      {...props}
      ref={ref}
      store={store}
    >
      {document ? (
        <>
          {toolbar && <PatchToolbar patch={document} />}
          <FoldingMargin automatic={false} renderPiece={onlySigns} />
          <PatchMargin />
        </>
      ) : (
        <>
          <div className="rw-diff-bar" data-part="diff-error" data-dock="top" role="alert">
            {error.message}
          </div>
          <LineNumberMargin />
        </>
      )}
      {children}
    </CodeEditor>
  );
});

const onlySigns = ({ kind }: { kind: string }) => (kind === 'line' || kind === 'end' ? null : undefined);
