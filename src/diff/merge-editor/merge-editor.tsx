import { forwardRef, useEffect, useMemo, useRef, useState } from 'react';
import {
  CodeEditor,
  editsBetween,
  ifLoaded,
  LineNumberMargin,
  MarkerArea,
  useBrowserLayoutEffect,
  useEditorStore,
  useLatest,
  useMessages,
  useStripeSource,
  type CodeEditorProps,
  type Rope,
  type StripeSource,
} from '../../index.js';
import { firstWhere } from '../lines/hunk.js';
import { checkMarkerSize } from '../merge/conflicts.js';
import { MARKER_SIZE, type MergeOptions, type MergeSides } from '../merge/merge-texts.js';
import { IconButton } from '../parts/icon-button.js';
import { useShownStore } from '../parts/use-shown-store.js';
import { conflictExtension, conflictsIn } from './conflict-extension.js';
import { conflictField, scanConflicts } from './conflict-field.js';
import { mergeMessages } from './merge-messages.js';
import { useMerge } from './use-merge.js';

/** Give it `base`, `ours` and `theirs`, or a text with conflict markers as `defaultValue`, `value` or `store`. */
export interface MergeEditorProps extends Omit<CodeEditorProps, 'singleLine'>, Partial<MergeSides<string | Rope>> {
  /** The names that follow the markers, where it merges three texts. They are read when those change. */
  readonly labels?: MergeOptions['labels'];
  /** The length of the markers in a given text. @default 7 */
  readonly markerSize?: number;
  /** Shows the count of conflicts and the buttons above the text. @default true */
  readonly toolbar?: boolean;
  /** Called with the count of conflicts when it is first known, and whenever it changes. */
  readonly onConflictsChange?: (count: number) => void;
}

const noEye = () => null;

const DEFAULT_PARTS = (
  <>
    <LineNumberMargin />
    <MarkerArea renderEye={noEye} />
  </>
);

/** An editor for the result of a merge, with buttons that resolve each conflict. */
export const MergeEditor = /* @__PURE__ */ forwardRef<HTMLDivElement, MergeEditorProps>(function MergeEditor(
  {
    base,
    ours,
    theirs,
    labels,
    markerSize = MARKER_SIZE,
    toolbar = true,
    onConflictsChange,
    children = DEFAULT_PARTS,
    ...props
  },
  ref,
) {
  checkMarkerSize(markerSize);
  const { merged, error, isPending } = useMerge({ base, ours, theirs }, labels);
  const format = useMemo(() => merged?.format ?? { markerSize, lacksLastBreak: [] }, [merged, markerSize]);
  const messages = { ...mergeMessages, ...props.messages?.merge };
  const latest = useLatest({ messages, onChange: props.onChange });
  const [extension] = useState(() => conflictExtension(() => latest.current.messages));

  // A server runs no effects. A store of the app's is left alone during a render, since others may be reading it.
  const store = useShownStore(props, merged?.text ?? props.value ?? props.defaultValue ?? '', (own) => {
    scanConflicts(own, format);
    own.use(extension);
  });
  useBrowserLayoutEffect(() => (props.store ? store.use(extension) : undefined), [store, props.store, extension]);

  const applied = useRef<typeof merged>(undefined);
  useBrowserLayoutEffect(() => {
    if (!merged || applied.current === merged) return;
    applied.current = merged;
    const { doc, canUndo } = store.getState();
    // What the user has resolved by hand can be had back by undo.
    if (canUndo && !doc.paged) store.dispatch({ edits: editsBetween(doc.toString(), merged.text), origin: 'value' });
    else store.setText(merged.text);
    latest.current.onChange?.(merged.text);
  }, [store, merged, latest]);

  useBrowserLayoutEffect(() => {
    scanConflicts(store, format);
    const unsubscribe = store.subscribe(({ state, previous }) => {
      if (state.doc !== previous.doc || state.growing !== previous.growing || state.documentId !== previous.documentId)
        scanConflicts(store, format);
    });
    return () => {
      unsubscribe();
      store.set(conflictField, undefined);
    };
  }, [store, format]);
  useEffect(() => error && store.reportError(error), [store, error]);

  return (
    <CodeEditor
      data-part="merge-editor"
      aria-label={props['aria-labelledby'] ? undefined : messages.label}
      {...props}
      ref={ref}
      store={store}
      readOnly={isPending || props.readOnly}
    >
      <Conflicts {...{ toolbar, isPending, error, onConflictsChange }} />
      {children}
    </CodeEditor>
  );
});

const conflictStripes: StripeSource = (from, to, state) =>
  ifLoaded(() => {
    const [{ doc }, conflicts] = [state, conflictsIn(state) ?? []];
    const conflict = from <= doc.length && conflicts[firstWhere(conflicts, (one) => one.to > doc.lineAt(from))];
    const start = conflict ? Math.max(from, doc.lineStart(conflict.from)) : to;
    return start < to ? { from: start, to: start, type: 'warning' } : undefined;
  });

interface ConflictsProps extends Pick<MergeEditorProps, 'toolbar' | 'onConflictsChange'> {
  readonly isPending: boolean;
  readonly error: Error | undefined;
}

/** Tells the user and the app how many conflicts are left. */
function Conflicts({ toolbar, isPending, error, onConflictsChange }: ConflictsProps) {
  const store = useEditorStore();
  const messages = useMessages('merge', mergeMessages);
  const known = useEditorStore((state) => conflictsIn(state)?.length);
  const disabled = useEditorStore(({ options }) => options.disabled);
  const count = isPending ? undefined : known;
  const latest = useLatest(onConflictsChange);
  useEffect(() => {
    // The store may be ahead of this render, as it is just after a merge has been put in.
    if (count !== undefined && count === conflictsIn(store.getState())?.length) latest.current?.(count);
  }, [store, count, latest]);
  useStripeSource(store, count ? conflictStripes : undefined);
  if (!toolbar && !error) return null;
  const runs = (id: string) => ({ disabled: disabled || !count, onClick: () => store.run(id) });
  return (
    <div className="rw-diff-bar" data-part="merge-toolbar" data-dock="top" data-conflicts={count}>
      <span role="status">
        {error?.message ?? (count === undefined ? messages.merging : messages.conflictsLeft(count))}
      </span>
      <IconButton icon="up" label={messages.previousConflict} {...runs('previousConflict')} />
      <IconButton icon="down" label={messages.nextConflict} {...runs('nextConflict')} />
    </div>
  );
}
