import type { EditorUpdate } from '../../state/store/dispatcher.js';
import type { EditorState } from '../../state/store/state.js';
import { endAll, listen } from '../listen.js';
import type { MountedView } from '../mounted-view.js';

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

/** Has `read` give a property's value, until the result is called. It is passed the way to read the true value. */
function override(element: Element, key: string, read: (own: () => unknown) => unknown): () => void {
  const descriptor = Object.getOwnPropertyDescriptor(element, key);
  const original: object = Object.create(Object.getPrototypeOf(element), descriptor ? { [key]: descriptor } : {});
  const own = () => Reflect.get(original, key, element);
  const receiver = descriptor && 'value' in descriptor ? original : element;
  Object.defineProperty(element, key, {
    configurable: true,
    get: () => read(own),
    set: (value) => void Reflect.set(original, key, value, receiver),
  });
  return () =>
    void (descriptor ? Object.defineProperty(element, key, descriptor) : Reflect.deleteProperty(element, key));
}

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

  /** The events that the page is hearing of, the innermost last, each with the state that it tells of. */
  let told: { event: Event; state: EditorState }[] = [];
  const current = () => told.findLast(({ event }) => event.eventPhase !== Event.NONE);
  const wholeText = () => {
    const state = current()?.state;
    return state && !state.doc.paged && !state.growing ? state.doc : undefined;
  };

  function tell(event: Event): void {
    told = [...told.filter((earlier) => earlier.event.eventPhase !== Event.NONE), { event, state: store.getState() }];
  }

  function report(event: Event): void {
    ownEvents.add(event);
    tell(event);
    input.dispatchEvent(event);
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
    // For the time of an event, its target has the field's name and whole text, rather than the lines around the caret.
    override(input, 'name', (own) => (wholeText() ? (nameOf() ?? '') : own())),
    override(input, 'value', (own) => wholeText()?.toString() ?? own()),
    // React calls `onChange` only if its tracker sees another value, and with no tracker it always does.
    override(input, '_valueTracker', (own) => {
      const type = current()?.event.type;
      return type === 'input' ? null : type ? { getValue: () => input.value } : own();
    }),
    store.subscribe(onUpdate),
    listen(input, { input: (event) => isReport(event) || (native = { event }) }, { capture: true }),
    listen(input, {
      input(event) {
        if (isReport(event)) return;
        if (native?.isEdit) tell(event);
        else event.stopPropagation();
        native = undefined;
      },
      change: (event) => isReport(event) || event.stopPropagation(),
      blur,
    }),
  );
}
