import { isTextBlocked, typeText } from '../../commands/key-layers.js';
import { lineBreakAt } from '../../state/store/document.js';
import { EditorSelection, SelectionRange } from '../../state/selection/selection.js';
import type { EditOrigin } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { updateView } from '../../state/store/views.js';
import type { Change } from '../../text/change.js';
import { convertLineBreaks } from '../../text/line-breaks.js';
import { ifLoaded } from '../../text/page.js';
import type { TextRange } from '../../text/positions.js';
import { compareInputs, mirror, mirrorRange, offsetBy, type InputEdit, type Mirrored } from './input-mirror.js';
import { endAll, listen } from '../listen.js';
import { shallowEqual } from '../shallow-equal.js';
import type { MountedView } from '../mounted-view.js';

/** What soft keyboards, menus and assistive tools ask for without a key that the keymap would see. */
const COMMANDS_BY_INPUT_TYPE: Readonly<Record<string, string>> = {
  deleteContentBackward: 'backspaceIndent',
  deleteContentForward: 'deleteChar',
  deleteWordBackward: 'backspaceWord',
  deleteWordForward: 'deleteWord',
  deleteSoftLineBackward: 'backspaceToLineStart',
  deleteHardLineBackward: 'backspaceToLineStart',
  deleteSoftLineForward: 'deleteToLineEnd',
  deleteHardLineForward: 'deleteToLineEnd',
  insertLineBreak: 'insertBreak',
  insertParagraph: 'insertBreak',
  historyUndo: 'undo',
  historyRedo: 'redo',
};

/**
 * Ties the hidden `<textarea>` to the store. The browser edits it as it would any other, and the difference is then
 * made in the document, so input methods, dead keys, dictation and autocorrection need no cases of their own.
 */
export function attachTextInput(view: MountedView): () => void {
  const { store } = view;
  const { input, body, scroller } = view.elements!;
  const read = (): Mirrored => ({ value: input.value, start: input.selectionStart, end: input.selectionEnd });
  let range: TextRange | undefined;
  /** What the input held when it was last read or written. */
  let known = read();
  let composition: { text: string; hasStep: boolean } | undefined;
  /** Whether a composition has just ended empty. On Linux its text comes after that, and belongs to its undo step. */
  let awaitsCommit: boolean | undefined;
  let isApplying = false;

  function write(change?: Change): void {
    const state = view.getState();
    if (composition) {
      if (isTextBlocked(state)) return;
      // Writing would end the composition, which is right only if something else has taken its place.
      const { doc, selection, composition: at } = state;
      const { head } = selection.main;
      const stands =
        at && at.from <= head && head <= at.to && ifLoaded(() => doc.slice(at.from, at.to)) === composition.text;
      if (isApplying || stands || !composition.text) return;
      composition = undefined;
    }
    const wanted = ifLoaded(() => mirror(state, (range = mirrorRange(state, range, change))));
    if (!wanted) range = undefined;
    known = wanted ?? { value: '', start: 0, end: 0 };
    if (input.value !== known.value) input.value = known.value;
    if (input.selectionStart !== known.start || input.selectionEnd !== known.end) {
      const { head, anchor } = state.selection.main;
      input.setSelectionRange(known.start, known.end, head < anchor ? 'backward' : 'forward');
    }
    if (state.composition) store.update((latest) => updateView(latest, view, () => ({ composition: undefined })));
  }

  /** Takes over a selection that a screen reader, a soft keyboard or the context menu made in the input. */
  function followSelection(): void {
    const now = read();
    if (!range || now.value !== known.value || shallowEqual(now, known)) return;
    // WebKit selects what it composes, and places the caret only afterwards.
    if (composition) return void (composition.text && onInput());
    const { from } = range;
    const isAll = now.start === 0 && now.end === now.value.length && now.end > 0;
    if (!isAll && input.dataset.menu !== undefined) return write();
    known = now;
    const ends = input.selectionDirection === 'backward' ? [now.end, now.start] : [now.start, now.end];
    view.activate();
    if (isAll) return void store.run('selectAll');
    store.perform(() => {
      const [anchor, head] = ends.map((index) => offsetBy(store.getState().doc, from, index));
      store.dispatch({ selection: EditorSelection.single(anchor!, head) });
    });
  }

  function onInput(): void {
    const now = read();
    const edit = compareInputs(known, now);
    const isUnchanged = now.value === known.value && known.start === known.end;
    known = now;
    view.activate();
    const { doc } = store.getState();
    const current = composition;
    isApplying = true;
    try {
      if (isTextBlocked(store.getState())) void (!current && edit.text && typeText(store, edit.text));
      else if (current) compose(edit, current, now);
      else if (awaitsCommit && edit.text) store.perform(() => replaceAround(store, edit, 'composing', true));
      else if (edit.before + edit.after === 0 && edit.text) typeText(store, edit.text);
      else if (!isUnchanged) store.perform(() => replaceAround(store, edit, edit.text ? 'typing' : 'deleting', false));
    } finally {
      isApplying = false;
    }
    // The edit was refused, or waits for a page.
    if (!current && store.getState().doc === doc) write();
  }

  function compose(edit: InputEdit, current: { text: string; hasStep: boolean }, now: Mirrored): void {
    const { text } = current;
    const toStart = now.value.lastIndexOf(text, now.start) - now.start;
    store.perform(() => {
      const { doc } = store.getState();
      replaceAround(store, edit, 'composing', current.hasStep);
      const { doc: after, selection, history } = store.getState();
      if (after !== doc) current.hasStep = history.open;
      const from = offsetBy(after, selection.main.from, toStart);
      const at = text && composition ? { from, to: offsetBy(after, from, text.length) } : undefined;
      store.update((state) => ({ ...state, composition: at }));
    });
  }

  function onBeforeInput(event: InputEvent): void {
    if (input.value !== known.value) write();
    if (!composition) {
      followSelection();
      // WebKit deletes the selection before it says that a composition has started.
      if (event.inputType === 'deleteByComposition') composition = { text: '', hasStep: false };
    }
    const command = COMMANDS_BY_INPUT_TYPE[event.inputType];
    if (!command || composition || !event.cancelable) return;
    event.preventDefault();
    if (command === 'insertBreak' && store.getState().options.singleLine) submit(input.form);
    else if (!isTextBlocked(view.getState())) store.run(command);
  }

  const holdsFocus = (target: EventTarget | null) => target === input || target === scroller;
  write();
  view.setFocused((input.getRootNode() as Document | ShadowRoot).activeElement === input);
  return endAll(
    store.subscribe(({ state, previous, change }) => {
      if (state.doc === previous.doc && state.selection === previous.selection) return;
      awaitsCommit = false;
      write(change);
    }),
    listen(input, {
      beforeinput: onBeforeInput,
      input: onInput,
      keydown: ({ keyCode }) => (awaitsCommit &&= keyCode === 229),
      // Testing Library's `fireEvent.change` sets the value and fires nothing else.
      change: () => input.value !== known.value && onInput(),
      select: followSelection,
      selectionchange: followSelection,
      contextmenu: () => write(),
      compositionstart() {
        if (!composition) followSelection();
        if (composition?.text !== '') composition = { text: '', hasStep: false };
      },
      compositionupdate: ({ data }) => composition && (composition.text = data),
      compositionend({ data }) {
        // Some browsers have changed the input by now, and say so only afterwards.
        if (composition && input.value !== known.value) {
          composition.text = data;
          onInput();
        }
        awaitsCommit = !data && composition?.hasStep;
        composition = undefined;
        if (data && isTextBlocked(view.getState())) typeText(store, data);
        write();
      },
    }),
    listen(body, {
      focusin: ({ target }) => view.setFocused(holdsFocus(target)),
      focusout: ({ relatedTarget }) => view.setFocused(holdsFocus(relatedTarget)),
    }),
    // Resetting a form empties the input, after the event.
    listen(input.getRootNode(), { reset: () => setTimeout(() => view.elements && write()) }),
    () => view.setFocused(false),
  );
}

/** As Enter in an `<input>` does: through the first submit button, which may be disabled, where there is one. */
function submit(form: HTMLFormElement | null): void {
  const button = [...((form?.elements ?? []) as HTMLButtonElement[])].find(({ type }) => type === 'submit');
  if (button) button.click();
  else form?.requestSubmit();
}

/** Makes what the browser did around the input's selection at every range of the document's. */
function replaceAround(store: EditorStore, edit: InputEdit, origin: EditOrigin, join: boolean): void {
  const state = store.getState();
  const { doc, selection, options } = state;
  const lineBreak = lineBreakAt(state, selection.main.head);
  const convert = (text: string) =>
    options.singleLine ? text.replace(/\n/g, ' ') : convertLineBreaks(text, lineBreak);
  const text = convert(edit.text);
  const [start, end] = [edit.start, edit.end].map((index) => convert(edit.text.slice(0, index)).length);
  let reached = 0;
  let growth = 0;
  const ranges: SelectionRange[] = [];
  const edits = selection.ranges.flatMap((range) => {
    const from = Math.max(reached, offsetBy(doc, range.from, -edit.before));
    const to = (reached = Math.max(from, offsetBy(doc, range.to, edit.after)));
    const padding = text ? ' '.repeat(Math.min(range.anchorSpace ?? 0, range.headSpace ?? 0)) : '';
    const at = from + growth + padding.length;
    ranges.push(new SelectionRange(at + start!, at + end!));
    growth += padding.length + text.length - (to - from);
    return to - from === text.length && !padding && doc.slice(from, to) === text
      ? []
      : { from, to, insert: padding + text };
  });
  store.dispatch({ edits, selection: new EditorSelection(ranges, selection.mainIndex), origin, join });
}
