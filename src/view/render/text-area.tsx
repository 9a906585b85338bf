import { useReducer, useRef, type TextareaHTMLAttributes } from 'react';
import { attachClipboard } from '../input/clipboard.js';
import { attachDragAndDrop } from '../input/drag-and-drop.js';
import { followCaret } from '../input/follow-caret.js';
import { attachKeyboard } from '../input/keyboard.js';
import { endAll } from '../listen.js';
import { PROBE_TEXTS } from '../measure/metrics.js';
import { attachPointer } from '../input/pointer.js';
import { Layers, Strut, type LayerOptions } from './layers.js';
import { blinkAtRest } from './blink-at-rest.js';
import { coverWhileWheeling } from './wheel-cover.js';
import { Widgets } from './widgets.js';
import { attachTextInput } from '../input/text-input.js';
import { announceFolding } from '../react/announce-folding.js';
import { useBrowserLayoutEffect } from '../react/use-selected.js';
import type { MountedView } from '../mounted-view.js';

export interface TextAreaProps extends LayerOptions {
  view: MountedView;
  /** The textbox's name, unless the app has given it one. */
  fallbackLabel: string;
  inputProps: TextareaHTMLAttributes<HTMLTextAreaElement>;
}

/** The text area of an editor: its scrollbars, its rows and its hidden input. */
export function TextArea({ view, fallbackLabel, inputProps, ...layerOptions }: TextAreaProps) {
  const { 'aria-label': label, 'aria-labelledby': labelledBy, id } = inputProps;
  const bodyRef = useRef<HTMLDivElement>(null);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);

  useBrowserLayoutEffect(() => {
    const body = bodyRef.current!;
    // A widget may hold another editor. Its elements come after the input and the widget layer, and before the rest.
    const find = (name: string) => body.querySelector<HTMLElement>(name)!;
    const input = find('textarea') as HTMLTextAreaElement;
    const detach = endAll(
      view.attach({
        root: body.parentElement!,
        body,
        input,
        scroller: find('.rw-scroller'),
        screen: find('.rw-screen'),
        widgets: find('.rw-widgets'),
        probe: find(':scope > .rw-probe'),
        ruler: find(':scope > .rw-ruler'),
      }),
      attachKeyboard(
        view.store,
        input,
        (event) => view.interceptors.get().findLast((takes) => takes(event)) !== undefined,
      ),
      attachClipboard(view.store, input),
      attachTextInput(view),
      attachPointer(view),
      followCaret(view),
      attachDragAndDrop(view),
      announceFolding(view),
      blinkAtRest(view, find('.rw-content')),
      coverWhileWheeling(find('.rw-scroller'), find('.rw-rows')),
    );
    // Subscriptions start only after the first paint, unless something renders before it.
    renderAgain();
    return detach;
  }, [view]);

  useBrowserLayoutEffect(() => {
    const input = view.elements?.input;
    if (label !== undefined || !input) return;
    // A `<label>` cannot be seen from the props, and would lose to an `aria-label`.
    const isNamed = labelledBy !== undefined || input.labels?.length > 0;
    if (isNamed) input.removeAttribute('aria-label');
    else input.setAttribute('aria-label', fallbackLabel);
  }, [view, label, labelledBy, id, fallbackLabel]);

  return (
    <>
      <div className="rw-body" data-part="text-area" ref={bodyRef}>
        <div className="rw-scroller" data-part="scroller" tabIndex={-1}>
          <div className="rw-sizer" />
          <div className="rw-screen">
            <textarea
              className="rw-input"
              data-part="input"
              wrap="off"
              autoCapitalize="off"
              autoComplete="off"
              autoCorrect="off"
              spellCheck={false}
              {...inputProps}
            />
            <Layers view={view} {...layerOptions}>
              <div className="rw-widgets">
                <Widgets view={view} />
              </div>
            </Layers>
          </div>
        </div>
        <div className="rw-probe" aria-hidden="true">
          {PROBE_TEXTS.map((text) => (
            <div key={text} data-text={text} />
          ))}
        </div>
        <div className="rw-ruler" aria-hidden="true" />
        <div className="rw-unseen" aria-live="polite" />
      </div>
      <Strut view={view} />
    </>
  );
}
