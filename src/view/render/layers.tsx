import { memo, type ReactNode } from 'react';
import type { RowContent } from '../frame/drawn-rows.js';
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

const REST_MILLISECONDS = 500;

const asDrawn = (frame: Frame) => frame as DrawnFrame;
const isOnlyScrolled = (a: DrawnFrame, b: DrawnFrame) => a.drawn === b.drawn;

function contentShift(frame: Frame): string {
  return `translate(${PADDING_X + asDrawn(frame).origin - frame.scrollLeft}px, ${frame.drawnOffset}px)`;
}

const Rows = /* @__PURE__ */ memo(
  function Rows({ contents, origin }: { contents: readonly RowContent[]; origin: number }) {
    return contents.map((content) => <Row key={content.key} content={content} origin={origin} />);
  },
  (a, b) => a.origin === b.origin && shallowEqual(a.contents, b.contents),
);

const LineAreas = /* @__PURE__ */ memo(function LineAreas({
  areas,
  left,
}: {
  areas: readonly LineArea[];
  left: number;
}) {
  return areas.map(({ line, top, height, className = '', style, attributes }, index) => (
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

/** Everything that scrolls: the text, what lies under it and the carets. `children` lie over it. */
export function Layers({ view, children, ...options }: LayerOptions & { view: MountedView; children: ReactNode }) {
  const frame = useFrame(view, asDrawn, isOnlyScrolled);
  useBrowserLayoutEffect(() => view.afterRender(frame), [view, frame]);
  const { state, drawn, areas, carets, mainCaret, dropCaret, origin, scrollLeft, measured, focused } = frame;
  const { placeholder, columnGuides, highlightCurrentLine } = options;

  // The caret blinks only at rest. Its animation would add to the cost of each key and of each step of a wheel.
  const contentRef = useShift(view, contentShift);
  const { selection } = state;
  useBrowserLayoutEffect(() => {
    const rest = (isResting: boolean) => contentRef.current?.toggleAttribute('data-resting', isResting);
    let timer: ReturnType<typeof setTimeout> | undefined;
    let seen = view.getFrame();
    function wake(): void {
      rest(false);
      clearTimeout(timer);
      if (focused && view.getFrame().mainCaret)
        timer = setTimeout(() => (rest(true), view.placeInput()), REST_MILLISECONDS);
    }
    wake();
    const unsubscribe = view.subscribe(() => {
      const [earlier, latest] = [seen, (seen = view.getFrame())];
      if (earlier.drawnOffset !== latest.drawnOffset || !earlier.mainCaret !== !latest.mainCaret) wake();
    });
    return () => (unsubscribe(), clearTimeout(timer));
  }, [view, selection, focused]);

  const place = ({ left, top, width }: Shape) => ({
    transform: `translate(${left - origin}px, ${top}px)`,
    width: width || undefined,
  });
  const showsLine = measured && highlightCurrentLine && mainCaret && selection.main.empty;
  return (
    <>
      {columnGuides?.map((column) => (
        <div
          key={column}
          className="rw-guide"
          data-part="column-guide"
          style={{ left: `calc(${column}ch + ${PADDING_X - scrollLeft}px)` }}
        />
      ))}
      <div
        className="rw-content"
        ref={contentRef}
        data-focused={focused ? '' : undefined}
        style={{ tabSize: state.options.tabSize }}
      >
        <div aria-hidden="true">
          {frame.lineAreas[0] && <LineAreas areas={frame.lineAreas} left={scrollLeft - origin - PADDING_X} />}
          {showsLine && (
            <div
              className="rw-current-line"
              data-part="current-line"
              style={place({ left: scrollLeft - PADDING_X, top: mainCaret.top, width: 0 })}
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
            <Rows contents={drawn.map(({ content }) => content)} origin={origin} />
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
