import type { EditorUpdate } from '../../state/store/dispatcher.js';
import { endAll, listen } from '../listen.js';
import type { MountedView } from '../mounted-view.js';
import { afterHandlers } from './default-action.js';

/** The `source` of the edit that a form's reset makes. A `<textarea>` does not report that one. */
export const FORM_RESET = /* @__PURE__ */ Symbol('form reset');

const ownEvents = /* @__PURE__ */ new WeakSet<Event>();

/** Whether an event only reports an edit that the document already has. */
export const isReport = (event: Event) => ownEvents.has(event);

const INPUT_TYPES: Readonly<Record<string, string>> = {
  typing: 'insertText',
  deleting: 'deleteContent',
  undo: 'historyUndo',
  redo: 'historyRedo',
};

/**
 * Gives the page the events of a `<textarea>`: `input` once for each edit that is made, and `change` as the focus
 * leaves after edits. Attach it after the text input.
 */
export function attachFormEvents(view: MountedView, nameOf: () => string | undefined): () => void {
  const { store } = view;
  const { input } = view.elements!;
  /** The browser's own event, while the edit that it tells of is being made. */
  let native: { event: Event; isEdit?: boolean } | undefined;
  let isChanged = false;

  /** For the time of an event, its target has the field's name and whole text, rather than the lines around the caret. */
  function pose(type: string): () => void {
    const { doc, growing } = store.getState();
    const { set } = Object.getOwnPropertyDescriptor(input, 'value') ?? {};
    const write = set ?? ((value: string) => Reflect.set(Object.getPrototypeOf(input), 'value', value, input));
    const isWhole = !doc.paged && !growing;
    const poses: PropertyDescriptorMap = {
      // React calls `onChange` only if its tracker sees another value, and with no tracker it always does.
      _valueTracker: { value: type === 'input' ? null : { getValue: () => input.value }, writable: true },
      ...(isWhole && {
        name: { value: nameOf() ?? '', writable: true },
        value: { get: () => doc.toString(), set: write },
      }),
    };
    const earlier = Object.keys(poses).map((key) => [key, Object.getOwnPropertyDescriptor(input, key)] as const);
    for (const [key] of earlier) Object.defineProperty(input, key, { ...poses[key], configurable: true });
    return () => {
      for (const [key, own] of earlier) {
        if (own) Object.defineProperty(input, key, own);
        else Reflect.deleteProperty(input, key);
      }
    };
  }

  function report(event: Event): void {
    ownEvents.add(event);
    const restore = pose(event.type);
    input.dispatchEvent(event);
    restore();
  }

  function onUpdate({ transactions }: EditorUpdate): void {
    const last = transactions.findLast(({ origin, source }) => origin !== 'value' && source !== FORM_RESET);
    if (!last) return;
    isChanged ||= last.origin !== 'api';
    if (native && !native.isEdit && native.event.eventPhase !== Event.NONE) native.isEdit = true;
    else report(new InputEvent('input', { bubbles: true, composed: true, inputType: INPUT_TYPES[last.origin] ?? '' }));
  }

  function blur(): void {
    if (isChanged) report(new Event('change', { bubbles: true }));
    isChanged = false;
  }

  return endAll(
    store.subscribe(onUpdate),
    listen(input, { input: (event) => isReport(event) || (native = { event }) }, { capture: true }),
    listen(input, {
      input(event) {
        if (isReport(event)) return;
        if (native?.isEdit) afterHandlers(event, pose('input'));
        else event.stopPropagation();
        native = undefined;
      },
      change: (event) => isReport(event) || event.stopPropagation(),
      blur,
    }),
  );
}
