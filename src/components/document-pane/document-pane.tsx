import {
  forwardRef,
  useContext,
  useId,
  useRef,
  useState,
  useSyncExternalStore,
  type HTMLAttributes,
  type ReactNode,
} from 'react';
import { createEditorStore } from '../../commands/create-editor-store.js';
import type { DocumentSetState, OpenedDocument } from '../../state/find/document-set.js';
import { AppearanceContext } from '../../view/react/appearance.js';
import { EditorProvider } from '../../view/react/context.js';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';
import { CodeEditor } from '../code-editor/code-editor.js';
import { SearchContext } from '../find-replace-panel/use-find-session.js';
import { withAppearance, type AppearanceProps } from '../find-replace-panel/with-appearance.js';
import { usePart } from '../part.js';
import { CloseDialog } from './close-dialog.js';
import { DocumentTabs } from './document-tabs.js';
import { useCreateDocuments, type DocumentInput, type Documents } from './documents.js';
import { usePaneMessages } from './messages.js';

/** The props that the pane gives to the `<CodeEditor>` of a document. */
export interface DocumentEditorProps extends AppearanceProps {
  readonly 'aria-label': string;
}

export interface DocumentPaneProps extends HTMLAttributes<HTMLDivElement>, AppearanceProps {
  /** From `useCreateDocuments` or `createDocuments`, for an app that opens and closes documents itself. */
  readonly documents?: Documents;
  /** What is open at first, where `documents` is not given. */
  readonly defaultDocuments?: readonly DocumentInput[];
  /** The editor of one document, which finds its store by itself. Spread `props` on it. @default a `<CodeEditor>` with line numbers */
  readonly renderEditor?: (document: OpenedDocument, props: DocumentEditorProps) => ReactNode;
  /** Offers to save a modified document that is being closed. If it rejects or gives `false`, the document stays. */
  readonly onSave?: (document: OpenedDocument) => void | boolean | Promise<void | boolean>;
  /** Called once the user has closed a document. */
  readonly onDocumentClose?: (document: OpenedDocument) => void;
  /** Shown while no document is open. */
  readonly empty?: ReactNode;
}

const renderPlainEditor = (_: OpenedDocument, props: DocumentEditorProps) => <CodeEditor {...props} />;

let lastKey = 0;
/** The React key of a store's editor. A name would not do, since a store may be open under several. */
const editorKeyOf = () => ++lastKey;

/** Tabs of documents. Its children, such as a find panel or a status bar, serve whichever is active. */
export const DocumentPane = /* @__PURE__ */ withAppearance<DocumentPaneProps>(function DocumentPane(
  { documents: given, defaultDocuments, ...props },
  ref,
) {
  const own = useCreateDocuments(given ? undefined : defaultDocuments);
  const documents = given ?? own;
  if (!documents.search)
    throw new TypeError('<DocumentPane> takes a list as defaultDocuments, or documents from useCreateDocuments.');
  const state = useSyncExternalStore(documents.subscribe, documents.getState, documents.getState);
  // The shared parts need a store even when nothing is open.
  const [blank] = useState(() => createEditorStore({ readOnly: true }));
  return (
    <EditorProvider store={state.active?.store ?? blank}>
      <SearchContext.Provider value={documents.search}>
        <Pane {...props} ref={ref} documents={documents} state={state} />
      </SearchContext.Provider>
    </EditorProvider>
  );
});

type PaneProps = Omit<DocumentPaneProps, 'defaultDocuments'> & { documents: Documents; state: DocumentSetState };

const Pane = /* @__PURE__ */ forwardRef<HTMLDivElement, PaneProps>(function Pane(
  { documents: set, state, renderEditor = renderPlainEditor, onSave, onDocumentClose, empty, children, ...props },
  ref,
) {
  const { documents, active } = state;
  const messages = usePaneMessages();
  const id = useId();
  const appearance = useContext(AppearanceContext) as AppearanceProps | undefined;
  const [closingName, setClosingName] = useState<string>();
  const closing = documents.find(({ name }) => name === closingName);
  // An editor is mounted when its document is first shown, and then stays, with its scroll position.
  const [shown, setShown] = useState<readonly OpenedDocument['store'][]>([]);
  if (active && !shown.includes(active.store)) {
    setShown([...shown.filter((store) => documents.some((open) => open.store === store)), active.store]);
  }

  // If the focused editor is hidden, as when F3 finds a match in another document, move the focus to the active one.
  const editors = useRef<HTMLDivElement>(null);
  const activeStore = active?.store;
  useBrowserLayoutEffect(() => {
    if (editors.current!.querySelector(':scope > [aria-hidden] :focus')) activeStore?.focus();
  }, [activeStore]);

  const current = ({ name, store }: OpenedDocument) =>
    set.getState().documents.find((open) => open.name === name && open.store === store);
  // The save that is to close its document. Leaving the dialog clears it.
  const closingSave = useRef<object>(undefined);

  function leaveDialog() {
    closingSave.current = undefined;
    setClosingName(undefined);
  }

  function close(document: OpenedDocument) {
    leaveDialog();
    set.close(document.name);
    const { documents: left } = set.getState();
    setShown((stores) => stores.filter((store) => left.some((open) => open.store === store)));
    if (closing) set.getState().active?.store.focus();
    onDocumentClose?.(document);
  }

  async function saveAndClose(document: OpenedDocument) {
    const saved = document.store.getState();
    const save = (closingSave.current = {});
    if ((await onSave!(document)) === false || !current(document)) return;
    set.markSaved(document.name, saved);
    if (closingSave.current === save && !current(document)!.modified) close(document);
  }

  return (
    <div data-empty={active ? undefined : ''} {...usePart('document-pane', props)} ref={ref}>
      {active && (
        <DocumentTabs
          id={id}
          set={set}
          {...state}
          onClose={(document) => (document.modified ? setClosingName(document.name) : close(document))}
        />
      )}
      <div
        ref={editors}
        className="rw-document-editors"
        id={`${id}-panel`}
        role={active && 'tabpanel'}
        aria-labelledby={active && `${id}-tab-${documents.indexOf(active)}`}
      >
        {/* In the order they were shown: moving an element, as sorting the tabs would, resets its scrolling. */}
        {shown.map((store) => {
          const document = store === activeStore ? active : documents.find((open) => open.store === store);
          const isHidden = document !== active;
          return (
            document && (
              <div key={store.companion(editorKeyOf)} data-part="document" aria-hidden={isHidden || undefined}>
                <EditorProvider store={store}>
                  {renderEditor(document, { ...appearance, 'aria-label': document.name })}
                </EditorProvider>
              </div>
            )
          );
        })}
        {!active && (empty ?? <p>{messages.empty}</p>)}
      </div>
      {children}
      {closing && (
        <CloseDialog
          name={closing.name}
          onSave={onSave && (() => saveAndClose(closing))}
          onDiscard={() => close(closing)}
          onCancel={leaveDialog}
        />
      )}
    </div>
  );
});
