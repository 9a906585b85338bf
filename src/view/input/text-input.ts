import { isTextBlocked, typeText } from '../../commands/key-layers.js';
import {
  draftRange,
  endComposition,
  forgetComposition,
  showDraft,
  startComposition,
} from '../../state/editing/composition.js';
import { lineBreakAt } from '../../state/store/document.js';
import { EditorSelection, SelectionRange } from '../../state/selection/selection.js';
import type { EditorUpdate } from '../../state/store/dispatcher.js';
import type { EditOrigin } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import type { Change } from '../../text/change.js';
import { convertLineBreaks } from '../../text/line-breaks.js';
import { ifLoaded } from '../../text/page.js';
import type { TextRange } from '../../text/positions.js';
import { asDefault } from './default-action.js';
import { isReport } from './form-events.js';
import {
  compareInputs,
  draftIn,
  mapMirrored,
  mirror,
  mirrorRange,
  offsetBy,
  type InputEdit,
  type Margins,
  type Mirrored,
} from './input-mirror.js';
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

/** A composition, as the input has it. */
interface Composing {
  /** Absent until the first draft. */
  margins?: Margins;
  /** Whether the document has had that draft, which may have to wait for a page, and whether it took any. */
  isShown?: boolean;
  hasStep?: boolean;
  /** Set while it has begun with no `compositionstart`. */
  isEarly?: boolean;
}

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
  let composition: Composing | undefined;
  /** Whether a composition has just ended empty. On Linux its text comes after that, and belongs to its undo step. */
  let awaitsCommit: boolean | undefined;
  /** Set while a write waits for React. */
  let owed: { change?: Change } | undefined;

  /** It waits for the end of a composition, which it would break. */
  function write(): void {
    const change = owed?.change;
    owed = undefined;
    if (composition) return;
    const state = view.getState();
    const wanted = ifLoaded(() => mirror(state, (range = mirrorRange(state, range, change))));
    if (!wanted) range = undefined;
    known = wanted ?? { value: '', start: 0, end: 0 };
    if (input.value !== known.value) input.value = known.value;
    if (input.selectionStart !== known.start || input.selectionEnd !== known.end) {
      const { head, anchor } = state.selection.main;
      input.setSelectionRange(known.start, known.end, head < anchor ? 'backward' : 'forward');
    }
  }

  /** A write makes the browser lay the page out. After React's own microtask, that one layout serves the new rows too. */
  function writeSoon({ state, previous, change }: EditorUpdate): void {
    const isSameText = state.doc === previous.doc;
    // `range` lags behind the document by one change at most.
    if (!isSameText && !change) range = undefined;
    else if (range && change && owed?.change) range = mapMirrored(range, owed.change);
    const waiting = (owed = { change: isSameText ? owed?.change : change });
    const writeOwed = () => owed === waiting && write();
    if (view.isMeasured && hasFocus()) queueMicrotask(writeOwed);
    else writeOwed();
  }

  /** Ends a composition here and in the browser, which would otherwise go on replacing its draft. */
  function interrupt(): void {
    finish(true);
    input.value = '';
    write();
  }

  function onUpdate(update: EditorUpdate): void {
    const { state, previous } = update;
    if (state.doc === previous.doc && state.selection === previous.selection) return;
    awaitsCommit = false;
    if (!composition?.isShown) return writeSoon(update);
    // A document that comes back may bring the places of an old composition.
    if (state.documentId !== previous.documentId) forgetComposition(store);
    const draft = draftRange(store.getState());
    const { head } = view.getState().selection.main;
    // The caret that an edit beside the draft pushes away comes back with the next draft.
    if (!draft || (state.doc === previous.doc && (head < draft.from || head > draft.to))) interrupt();
  }

  /** Takes over a selection that a screen reader, a soft keyboard or the context menu made in the input. */
  function followSelection(): void {
    const now = read();
    if (!range || owed || now.value !== known.value || shallowEqual(now, known)) return;
    // WebKit selects what it composes, and places the caret only afterwards.
    if (composition) return void (composition.margins && onInput());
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
    const [old, now] = [known, read()];
    known = now;
    view.activate();
    const { doc } = store.getState();
    const isBlocked = isTextBlocked(store.getState());
    if (composition) return isBlocked ? undefined : compose(composition, old, now);
    const edit = compareInputs(old, now);
    const isUnchanged = now.value === old.value && old.start === old.end;
    const replace = (origin: EditOrigin, join = false) =>
      store.perform(() => replaceAround(store, edit, origin, join), edit.text);
    if (isBlocked) void (edit.text && typeText(store, edit.text));
    else if (awaitsCommit && edit.text) replace('composing', true);
    else if (edit.before + edit.after === 0 && edit.text) typeText(store, edit.text);
    else if (!isUnchanged) replace(edit.text ? 'typing' : 'deleting');
    // The edit was refused, or waits for a page.
    if (store.getState().doc === doc) write();
  }

  function compose(current: Composing, old: Mirrored, now: Mirrored): void {
    const around = current.margins ?? { before: old.start, after: old.value.length - old.end };
    const { draft, margins } = draftIn(old, now, around);
    current.margins = margins;
    store.perform(() => {
      const { doc } = store.getState();
      if (!current.isShown) startComposition(store);
      showDraft(store, draft);
      current.isShown = true;
      current.hasStep ||= store.getState().doc !== doc;
    });
  }

  /** Makes the last draft final. */
  function finish(keepsSelection = false): void {
    const margins = composition?.margins;
    composition = undefined;
    if (!margins) return;
    const { draft } = draftIn(known, known, margins);
    view.activate();
    store.perform(() => endComposition(store, draft, keepsSelection), draft.text);
  }

  function onCompositionEnd({ data }: CompositionEvent): void {
    // Some browsers have changed the input by now, and say so only afterwards.
    if (composition && input.value !== known.value) onInput();
    const current = composition;
    finish();
    awaitsCommit = !data && current?.hasStep;
    if (current && data && isTextBlocked(view.getState())) typeText(store, data);
    write();
  }

  const runCommandOf = asDefault((event: InputEvent) => {
    const command = COMMANDS_BY_INPUT_TYPE[event.inputType];
    if (!command || composition || !event.cancelable) return;
    event.preventDefault();
    if (command === 'insertBreak' && store.getState().options.singleLine) submit(input.form);
    else if (!isTextBlocked(view.getState())) store.run(command);
  });

  function onBeforeInput(event: InputEvent): void {
    // The browser has one undo history for all fields. Undo in another one runs on into the edits made here.
    if (isHistory(event) && !hasFocus()) return event.preventDefault();
    if (owed || input.value !== known.value) write();
    if (!composition) {
      followSelection();
      // WebKit deletes the selection before it says that a composition has started.
      if (event.inputType === 'deleteByComposition') composition = { isEarly: true };
    }
    if (event.inputType in COMMANDS_BY_INPUT_TYPE) runCommandOf(event);
  }

  const hasFocus = () => (input.getRootNode() as Document | ShadowRoot).activeElement === input;
  const holdsFocus = (target: EventTarget | null) => target === input || target === scroller;
  write();
  view.setFocused(hasFocus());
  return endAll(
    store.subscribe(onUpdate),
    listen(input, {
      beforeinput: onBeforeInput,
      // The browser's own undo knows nothing of the document, and is taken back where it could not be prevented.
      input: (event) => isReport(event) || (isHistory(event) ? write() : onInput()),
      keydown: ({ keyCode }) => (awaitsCommit &&= keyCode === 229),
      // Testing Library's `fireEvent.change` sets the value and fires nothing else.
      change: (event) => !isReport(event) && input.value !== known.value && onInput(),
      select: followSelection,
      selectionchange: followSelection,
      contextmenu: () => write(),
      compositionstart() {
        if (composition?.isEarly) return void (composition.isEarly = false);
        finish();
        followSelection();
        composition = {};
      },
      compositionend: onCompositionEnd,
    }),
    listen(body, {
      focusin: ({ target }) => view.setFocused(holdsFocus(target)),
      focusout: ({ relatedTarget }) => view.setFocused(holdsFocus(relatedTarget)),
    }),
    // Resetting a form empties the input, after the event.
    listen(input.getRootNode(), { reset: () => setTimeout(() => view.elements && write()) }),
    () => finish(),
    () => (owed = undefined),
    () => view.setFocused(false),
  );
}

const isHistory = (event: Event) => !!(event as InputEvent).inputType?.startsWith('history');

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
