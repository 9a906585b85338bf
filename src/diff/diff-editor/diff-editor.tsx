import { forwardRef, useEffect, useMemo, useState, type ForwardedRef } from 'react';
import {
  CodeEditor,
  EditorProvider,
  labelCommands,
  themeProps,
  useBrowserLayoutEffect,
  useEditorStore,
  useLatest,
  type CodeEditorProps,
  type Rope,
} from '../../index.js';
import type { CompareOptions } from '../lines/compare-lines.js';
import type { Hunk } from '../lines/hunk.js';
import { compareNow } from '../live/track-comparison.js';
import { diffMessages } from '../parts/messages.js';
import { useComparison } from '../parts/use-comparison.js';
import { useShownStore } from '../parts/use-shown-store.js';
import { SideParts } from './diff-side.js';
import { DiffToolbar } from './diff-toolbar.js';
import type { PairSettings } from './pair.js';
import { createSession } from './session.js';

/** `className`, `style`, `hidden`, `lang` and `data-*` go to the root. The other props of an editor go to the modified side. */
export interface DiffEditorProps
  extends Omit<CodeEditorProps, 'value' | 'defaultValue' | 'singleLine'>, CompareOptions {
  /** The text on the left, which cannot be edited. */
  readonly original: string | Rope;
  /** The text on the right. It works as an editor's `value` does. Leave it out to show the text of `store`. */
  readonly modified?: string;
  /** Side by side, or in one column with the removed lines above the added ones. @default 'split' */
  readonly layout?: 'split' | 'unified';
  /** Whether unchanged lines start out collapsed. @default true */
  readonly collapseUnchanged?: boolean;
  /** How many unchanged lines stay in sight on each side of a change, at least 1. @default 3 */
  readonly context?: number;
  /** Shows the counts and the buttons above the text. @default true */
  readonly toolbar?: boolean;
  /** Called with the hunks when they are first known, and whenever they change. */
  readonly onHunksChange?: (hunks: readonly Hunk[]) => void;
}

/** Shows how two texts differ, in an editor for the second. Its children are parts for both sides. */
export const DiffEditor = /* @__PURE__ */ forwardRef<HTMLDivElement, DiffEditorProps>(function DiffEditor(props, ref) {
  const store = useShownStore(props, props.modified ?? '');
  return (
    <EditorProvider store={store}>
      <Sides {...props} rootRef={ref} />
    </EditorProvider>
  );
});

function Sides({ rootRef, ...props }: DiffEditorProps & { readonly rootRef: ForwardedRef<HTMLDivElement> }) {
  const {
    original,
    modified,
    layout = 'split',
    collapseUnchanged = true,
    context = 3,
    toolbar = true,
    onHunksChange,
    ignoreWhitespace,
    ignoreLineBreaks,
    className,
    style,
    children,
    ...rest
  } = props;
  if (layout !== 'split' && layout !== 'unified')
    throw new RangeError(`layout must be "split" or "unified", not "${layout}".`);
  if (!Number.isInteger(context) || context < 0)
    throw new RangeError(`context must be a whole number, not ${context}.`);
  const isForRoot = ([name]: [string, unknown]) => /^(data-|(hidden|lang)$)/.test(name);
  const rootProps = Object.fromEntries(Object.entries(rest).filter(isForRoot));
  const editorProps: CodeEditorProps = Object.fromEntries(Object.entries(rest).filter((entry) => !isForRoot(entry)));
  const { theme, messages: overrides, keymap, showWhitespace, columnGuides, minRows, maxRows, onError } = editorProps;

  const store = useEditorStore();
  const { field, a, options, error } = useComparison(store, original ?? '', { ignoreWhitespace, ignoreLineBreaks });
  // The user's choice holds until the app makes another.
  const [choice, setChoice] = useState({ collapsed: collapseUnchanged, over: collapseUnchanged });
  if (choice.over !== collapseUnchanged) setChoice({ collapsed: collapseUnchanged, over: collapseUnchanged });
  const own = overrides?.diff;
  const messages = useMemo(() => (own ? { ...diffMessages, ...own } : diffMessages), [own]);
  const settings: PairSettings = { layout, context: Math.max(1, context), collapsed: choice.collapsed, messages };
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the effect below passes on later settings
  const session = useMemo(() => createSession(store, a!, field, settings), [store, a, field]);
  // A server runs no effects. A store of the app's is left alone during a render, since others may be reading it.
  useState(() => props.store ?? (compareNow(store, field, a!, options), session.start()));
  useBrowserLayoutEffect(() => session.configure(settings));
  useBrowserLayoutEffect(() => session.start(), [session]);

  const toggle = useLatest(() => setChoice({ ...choice, collapsed: !choice.collapsed }));
  const latest = useLatest(onHunksChange);
  useEffect(() => store.use({ commands: { toggleUnchanged: () => toggle.current() } }), [store, toggle]);
  useEffect(() => labelCommands(store, { toggleUnchanged: messages.showUnchanged }), [store, messages.showUnchanged]);
  useEffect(() => error && store.reportError(error), [store, error]);
  useEffect(() => {
    let told: readonly Hunk[] | undefined;
    function tell() {
      const hunks = field.read(store.getState())?.hunks;
      if (hunks && hunks !== told) latest.current?.((told = hunks));
    }
    tell();
    return store.subscribe(tell);
  }, [store, field, latest]);

  const language = useEditorStore((state) => state.language);
  const { tabSize, wrap, disabled } = useEditorStore((state) => state.options);
  const themed = themeProps(theme);
  const named = (side: string) => [editorProps['aria-label'], side].filter(Boolean).join(', ');
  const isUnified = layout === 'unified';
  return (
    <div
      data-part="diff-editor"
      data-layout={layout}
      {...themed}
      {...rootProps}
      ref={rootRef}
      className={`rw-part rw-diff-editor${className ? ` ${className}` : ''}`}
      style={{ ...themed.style, ...style }}
    >
      {error ? (
        <div className="rw-diff-bar" data-part="diff-error" role="alert">
          {error.message}
        </div>
      ) : (
        toolbar && <DiffToolbar pair={session.pair} settings={settings} onToggle={() => toggle.current()} />
      )}
      {!isUnified && (
        <CodeEditor
          {...{ theme, keymap, showWhitespace, columnGuides, minRows, maxRows, onError, language, tabSize, disabled }}
          store={session.pair.stores.a}
          messages={overrides}
          wrap={editorProps.wrap ?? wrap}
          highlightCurrentLine={false}
          data-side="original"
          aria-label={named(messages.original)}
        >
          <SideParts session={session} side="a" isUnified={false}>
            {children}
          </SideParts>
        </CodeEditor>
      )}
      <CodeEditor
        {...editorProps}
        store={store}
        value={modified}
        data-side="modified"
        aria-label={named(messages.modified)}
      >
        <SideParts session={session} side="b" isUnified={isUnified}>
          {children}
        </SideParts>
      </CodeEditor>
    </div>
  );
}
