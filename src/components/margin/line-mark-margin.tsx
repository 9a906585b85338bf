import { forwardRef, useEffect, useReducer, useRef, type ReactNode } from 'react';
import { markedLines, setMarkedLines, toggleLineMark, type LineMarkKind } from '../../state/inspection/line-marks.js';
import type { EditorState } from '../../state/store/state.js';
import { ifLoaded, whenLoaded } from '../../text/page.js';
import { announce } from '../../view/react/announce.js';
import { useEditorView, useStoreFor, useStoreState } from '../../view/react/context.js';
import type { FrameRow } from '../../view/editor-view.js';
import { useFrame } from '../../view/react/use-frame.js';
import { useLatest } from '../../view/react/use-latest.js';
import { LineMargin, type LineMarginProps } from './line-margin.js';

/** What the breakpoint and bookmark margins take. */
export interface LineMarkProps extends Omit<LineMarginProps, 'part' | 'renderLine'> {
  /** The marked lines. They are applied when they change and when a document is loaded, and then follow edits. */
  readonly lines?: readonly number[];
  /** The lines to mark at first. */
  readonly defaultLines?: readonly number[];
  /** Told of the marked lines, in order, when a mark is toggled or an edit moves one to another line. */
  readonly onLinesChange?: (lines: number[]) => void;
  /** Takes the place of the sign on a marked line. */
  readonly renderMark?: (line: number) => ReactNode;
}

export interface LineMarkMessages {
  /** The tooltip of a line without a mark, and of one with. */
  add: string;
  remove: string;
  /** Said to screen readers. */
  added: string;
  removed: string;
}

interface OwnProps extends LineMarkProps {
  readonly part: string;
  readonly kind: LineMarkKind;
  readonly messages: LineMarkMessages;
}

function isMarked(state: EditorState, kind: LineMarkKind, line: number): boolean {
  const { doc } = state;
  return !!ifLoaded(() => kind.tree(state).between(doc.lineStart(line), doc.lineEnd(line), 1)[0]);
}

const documentOf = (state: EditorState) => (state.growing ? -1 : state.documentId);

export const LineMarkMargin = /* @__PURE__ */ forwardRef<HTMLDivElement, OwnProps>(function LineMarkMargin(
  { kind, messages, lines, defaultLines, onLinesChange, renderMark, ...props },
  ref,
) {
  const store = useStoreFor('LineMargin');
  const wanted = lines?.join();
  const latest = useLatest({ onLinesChange, messages, wanted });
  /** The lines that the app is known to have. */
  const known = useRef<string>(undefined);
  const initial = useRef(defaultLines);
  const applied = useRef<string>(undefined);
  const documentId = useStoreState(store, documentOf);
  const [arrivals, noteArrival] = useReducer((count: number) => count + 1, 0);

  useEffect(() => {
    const given = wanted?.split(',').filter(Boolean).map(Number) ?? initial.current;
    applied.current = wanted;
    if (!given || documentId < 0) return;
    if (store.getState().doc.length > 0) initial.current = undefined;
    store.perform(() => {
      const state = store.getState();
      // The text may come later than its marks, or have become shorter.
      const fitting = [...new Set(given)].filter((line) => !(line >= state.doc.lineCount)).sort((a, b) => a - b);
      known.current = fitting.join();
      if (known.current !== markedLines(state, kind).join()) setMarkedLines(store, kind, fitting);
    });
  }, [store, kind, wanted, documentId, arrivals]);

  const isControlled = wanted !== undefined;
  useEffect(() => {
    known.current ??= ifLoaded(() => markedLines(store.getState(), kind).join());
    function report(now: number[]) {
      if (now.join() === known.current) return;
      known.current = now.join();
      latest.current.onLinesChange?.(now);
    }
    return store.subscribe(({ state, previous, change, origin }) => {
      if (origin === 'value') {
        // Text that fills an empty editor, or comes together with other lines, is what the app's lines refer to.
        if (previous.doc.length === 0 && (isControlled || initial.current)) return noteArrival();
        if (isControlled && latest.current.wanted !== applied.current) return;
      } else if (change) initial.current = undefined;
      const isLoad = state.documentId !== previous.documentId;
      const [marks, before] = [kind.tree(state), kind.tree(previous)];
      if ((marks === before && state.doc.lineCount === previous.doc.lineCount) || (isLoad && isControlled)) return;
      if (!change && !isLoad && state.focused && Math.abs(marks.size - before.size) === 1) {
        announce(store, latest.current.messages[marks.size > before.size ? 'added' : 'removed']);
      }
      if (!latest.current.onLinesChange) return;
      const read = () => markedLines(store.getState(), kind);
      const now = ifLoaded(read);
      if (now) report(now);
      else whenLoaded(read).then(report, store.reportError);
    });
  }, [store, kind, latest, isControlled]);

  const marked = useFrame(useEditorView(), ({ state, rows }) =>
    kind.tree(state).size > 0 ? rows.flatMap(({ line }) => (isMarked(state, kind, line) ? line : [])).join() : '',
  )?.split(',');
  const has = ({ line }: FrameRow) => marked?.includes(`${line}`);

  return (
    <LineMargin
      aria-hidden
      data-line-marks=""
      tooltip={(_, row) => (has(row) ? messages.remove : messages.add)}
      {...props}
      ref={ref}
      renderLine={(line, row) => has(row) && (renderMark?.(line) ?? <div data-part="line-mark" />)}
      onLineClick={(line, event) => {
        props.onLineClick?.(line, event);
        if (!event.defaultPrevented && !store.getState().options.disabled) toggleLineMark(store, kind, line);
      }}
    />
  );
});
