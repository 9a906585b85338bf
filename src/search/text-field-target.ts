import type { Change } from '../text/change.js';
import type { FindDocument, FindTarget } from './target.js';

type TextField = HTMLTextAreaElement | HTMLInputElement;

export interface TextFieldTargetOptions {
  /** @default its label, else 'Text field' */
  readonly name?: string;
}

/** Searches a `<textarea>` or an `<input>`. A replacement reaches React's `onChange`, as typing does. */
export function textFieldTarget(field: TextField, options: TextFieldTargetOptions = {}): FindTarget {
  if (typeof field?.value !== 'string') throw new TypeError('textFieldTarget needs a <textarea> or an <input>.');
  const name = options.name ?? field.getAttribute('aria-label') ?? field.labels?.[0]?.textContent ?? 'Text field';
  const document: FindDocument = {
    id: field,
    name,
    get readOnly() {
      return field.readOnly || field.disabled;
    },
    read: () => ({ text: field.value }),
    selection: () => ({ from: field.selectionStart ?? 0, to: field.selectionEnd ?? 0 }),
    select({ from, to }, { focus }) {
      // Some types of input, such as email, have no selection.
      if (field.selectionStart !== null) field.setSelectionRange(from, to);
      revealOffset(field, from);
      if (focus) field.focus();
    },
    apply: (change) => applyToField(field, change),
  };
  // Some input types have no selection. Without this, every step would start at the top.
  if (field.selectionStart === null) delete document.selection;
  return {
    name,
    documents: () => [document],
    subscribe(listener) {
      const controller = new AbortController();
      const { signal } = controller;
      field.addEventListener('input', () => listener('text'), { signal });
      for (const type of ['pointerup', 'keyup']) field.addEventListener(type, () => listener('selection'), { signal });
      return () => controller.abort();
    },
  };
}

/** Browsers take seconds over a longer insertion, so it is set as the value, and the field cannot undo it. */
const MAX_UNDOABLE_LINES = 500;

function applyToField(field: TextField, change: Change): boolean {
  const owner = field.ownerDocument;
  const { from } = change.section(0);
  const { to, newTo } = change.section(change.sectionCount - 1);
  const insert = change.after.slice(from, newTo);
  const wanted = change.after.toString();
  if (field.maxLength >= 0 && wanted.length > Math.max(field.maxLength, change.before.length)) return false;
  const caret = change.mapOffset(field.selectionEnd ?? 0);
  const hasSelection = field.selectionStart !== null;
  const root = field.getRootNode() as Document | ShadowRoot;
  const focused = root.activeElement as HTMLElement | null;

  // Only this command puts an edit in the field's own undo history, and it needs the focus.
  let isTyped = false;
  if (hasSelection && change.after.lineAt(newTo) - change.after.lineAt(from) < MAX_UNDOABLE_LINES) {
    field.focus({ preventScroll: true });
    field.setSelectionRange(from, to);
    isTyped = root.activeElement === field && owner.execCommand?.(insert ? 'insertText' : 'delete', false, insert);
    focused?.focus({ preventScroll: true });
  }
  if (!isTyped) {
    // React shadows `value` on the element to tell the user's changes from its own.
    Reflect.set(Object.getPrototypeOf(field) as object, 'value', wanted, field);
    field.dispatchEvent(new (owner.defaultView ?? globalThis).Event('input', { bubbles: true }));
  }
  if (hasSelection) field.setSelectionRange(caret, caret);
  return field.value !== change.before.toString() || field.value === wanted;
}

/** A field scrolls to its selection only while it has the focus, so the place is measured in a copy of it. */
function revealOffset(field: TextField, offset: number): void {
  if (field.scrollHeight <= field.clientHeight && field.scrollWidth <= field.clientWidth) return;
  const owner = field.ownerDocument;
  const style = owner.defaultView!.getComputedStyle(field);
  const copy = owner.createElement('div');
  const mark = owner.createElement('span');
  const { font, letterSpacing, tabSize, padding, overflowWrap } = style;
  const whiteSpace = field.localName === 'input' ? 'pre' : style.whiteSpace;
  const box = { position: 'fixed', visibility: 'hidden', boxSizing: 'border-box', width: `${field.clientWidth}px` };
  Object.assign(copy.style, box, { font, letterSpacing, tabSize, padding, overflowWrap, whiteSpace });
  mark.append(field.value[offset] ?? '.');
  copy.append(field.value.slice(0, offset), mark);
  owner.body.append(copy);
  const { offsetTop: top, offsetLeft: left, offsetHeight: height } = mark;
  copy.remove();
  const { scrollTop, scrollLeft, clientHeight, clientWidth } = field;
  if (top < scrollTop || top + height > scrollTop + clientHeight) field.scrollTop = top - (clientHeight - height) / 2;
  if (left < scrollLeft || left + height > scrollLeft + clientWidth) field.scrollLeft = left - clientWidth / 2;
}
