import { memo, type ReactNode } from 'react';
import type { DrawnRow, RowContent } from '../frame/drawn-rows.js';
import { PADDING_X, PADDING_Y } from '../measure/metrics.js';
import { IndentGuides } from './indent-guides.js';
import { Row } from './row.js';
import type { Frame } from '../editor-view.js';
import type { DrawnFrame } from '../frame/drawn-frame.js';
import type { LineArea } from '../frame/placed-content.js';
import type { Shape } from '../frame/selection-shapes.js';
import { shallowEqual } from '../shallow-equal.js';
import { useShift } from '../react/use-shift.js';
import { useFrame } from '../react/use-frame.js';
import { useBrowserLayoutEffect } from '../react/use-selected.js';
import type { MountedView } from '../mounted-view.js';

export interface LayerOptions {
  placeholder?: string;
  columnGuides?: readonly number[];
  indentGuides?: boolean;
  highlightCurrentLine?: boolean;
}

const asDrawn = (frame: Frame) => frame as DrawnFrame;
const isOnlyScrolled = (a: DrawnFrame, b: DrawnFrame) => a.drawn === b.drawn;

function contentShift(frame: Frame): string {
  return `translate(${PADDING_X + asDrawn(frame).origin - frame.scrollLeft}px, ${frame.drawnOffset}px)`;
}

function groupsOf(rows: readonly DrawnRow[]): RowContent[][] {
  const groups: RowContent[][] = [];
  for (const { content } of rows) {
    if (groups.at(-1)?.[0]!.group === content.group) groups.at(-1)!.push(content);
    else groups.push([content]);
  }
  return groups;
}

const RowGroup = /* @__PURE__ */ memo(
  function RowGroup({ contents, origin }: { contents: readonly RowContent[]; origin: number }) {
    return (
      <div className="rw-row-group">
        {contents.map((content) => (
          <Row key={content.key} content={content} origin={origin} />
        ))}
      </div>
    );
  },
  (a, b) => a.origin === b.origin && shallowEqual(a.contents, b.contents),
);

const scrollLeftOf = (frame: Frame) => frame.scrollLeft;

/** They span the view, and stay in it when the text is scrolled sideways. */
const LineAreas = /* @__PURE__ */ memo(function LineAreas(props: {
  view: MountedView;
  areas: readonly LineArea[];
  origin: number;
}) {
  const left = useFrame(props.view, scrollLeftOf) - props.origin - PADDING_X;
  return props.areas.map(({ line, top, height, className = '', style, attributes }, index) => (
    <div
      key={index}
      data-part="line-decoration"
      data-line={line}
      {...attributes}
      className={`rw-line-area ${className}`}
      style={{ ...style, left, top, height }}
    />
  ));
});

function ColumnGuides({ view, columns }: { view: MountedView; columns: readonly number[] }) {
  const scrollLeft = useFrame(view, scrollLeftOf);
  return columns.map((column) => (
    <div
      key={column}
      className="rw-guide"
      data-part="column-guide"
      style={{ left: `calc(${column}ch + ${PADDING_X - scrollLeft}px)` }}
    />
  ));
}

/** Everything that scrolls: the text, what lies under it and the carets. `children` lie over it. */
export function Layers({ view, children, ...options }: LayerOptions & { view: MountedView; children: ReactNode }) {
  const frame = useFrame(view, asDrawn, isOnlyScrolled);
  useBrowserLayoutEffect(() => view.afterRender(frame), [view, frame]);
  const { state, drawn, areas, carets, mainCaret, dropCaret, origin, measured, focused } = frame;
  const { placeholder, columnGuides, highlightCurrentLine } = options;

  const contentRef = useShift(view, contentShift);

  const place = ({ left, top, width }: Shape) => ({
    transform: `translate(${left - origin}px, ${top}px)`,
    width: width || undefined,
  });
  const showsLine = measured && highlightCurrentLine && mainCaret && state.selection.main.empty;
  return (
    <>
      {columnGuides && <ColumnGuides view={view} columns={columnGuides} />}
      <div
        className="rw-content"
        ref={contentRef}
        data-focused={focused ? '' : undefined}
        // With a width of its own, the text is laid out only for a new frame, and not at each step of a resize.
        style={{ tabSize: state.options.tabSize, width: measured ? frame.width : undefined }}
      >
        <div aria-hidden="true">
          {frame.lineAreas[0] && <LineAreas view={view} areas={frame.lineAreas} origin={origin} />}
          {showsLine && (
            <div
              className="rw-current-line"
              data-part="current-line"
              style={place({
                left: origin - PADDING_X,
                top: mainCaret.top,
                width: frame.reach && frame.width + frame.reach,
              })}
            />
          )}
          {measured &&
            areas.map((area, index) => (
              <div key={index} className="rw-selection" data-part="selection" style={place(area)} />
            ))}
          {options.indentGuides && measured && <IndentGuides frame={frame} />}
          {placeholder && state.doc.length === 0 && (
            <div className="rw-placeholder" data-part="placeholder">
              {placeholder}
            </div>
          )}
          <div className="rw-rows">
            {groupsOf(drawn).map((contents) => (
              <RowGroup key={contents[0]!.group} contents={contents} origin={origin} />
            ))}
          </div>
          {measured &&
            carets.map((caret, index) => (
              <div
                key={index}
                className="rw-caret"
                data-part="caret"
                data-block={caret.width ? '' : undefined}
                data-style={frame.caretStyle}
                style={place(caret)}
              />
            ))}
          {dropCaret && <div className="rw-drop-caret" data-part="drop-caret" style={place(dropCaret)} />}
        </div>
        {children}
      </div>
    </>
  );
}

/** Gives an editor that has no height of its own that of its text. */
export function Strut({ view }: { view: MountedView }) {
  const height = useFrame(view, (frame) => {
    const { lines, scrollbarHeight } = frame as DrawnFrame;
    return `calc(${lines} * 1lh + ${2 * PADDING_Y + scrollbarHeight}px)`;
  });
  return <div className="rw-strut" style={{ height }} />;
}
