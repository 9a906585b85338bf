// Only Chromium lets a driver compose. For the others, this edits the focused field and sends the events of an input
// method in the order of that engine. They are not trusted.
import { server } from 'vitest/browser';
import { nextFrame, type ime } from '../support/input.js';

const isWebKit = server.browser === 'webkit';

let open: { field: HTMLTextAreaElement; from: number; to: number } | undefined;

function announce(field: HTMLTextAreaElement, type: string, data: string): void {
  field.dispatchEvent(new CompositionEvent(type, { data, bubbles: true, composed: true }));
}

function replace(inputType: string, data: string, { caret = data.length, beforeNotice = () => {} } = {}): void {
  const { field, from, to } = open!;
  const init = { inputType, data, isComposing: inputType !== 'insertText', bubbles: true, composed: true };
  field.dispatchEvent(new InputEvent('beforeinput', init));
  field.setRangeText(data, from, to);
  const placeCaret = () => field.setSelectionRange(from + caret, from + caret);
  const selectsFirst = isWebKit && inputType === 'insertCompositionText';
  if (selectsFirst) field.setSelectionRange(from, from + data.length);
  else placeCaret();
  open!.to = from + data.length;
  beforeNotice();
  field.dispatchEvent(new InputEvent('input', init));
  if (selectsFirst) placeCaret();
}

function start(): HTMLTextAreaElement {
  const field = document.activeElement as HTMLTextAreaElement;
  open = { field, from: field.selectionStart, to: field.selectionEnd };
  return field;
}

export const emulatedIme: typeof ime = {
  async compose(text, caret) {
    if (!text) return emulatedIme.commit('');
    if (open?.field !== document.activeElement) {
      const field = start();
      if (isWebKit && field.selectionStart < field.selectionEnd) replace('deleteByComposition', '');
      announce(field, 'compositionstart', '');
    }
    announce(open!.field, 'compositionupdate', text);
    replace('insertCompositionText', text, { caret });
    await nextFrame();
  },
  async commit(text) {
    if (open?.field !== document.activeElement) {
      start();
      replace('insertText', text);
    } else if (!isWebKit) {
      const { field } = open;
      announce(field, 'compositionupdate', text);
      replace('insertCompositionText', text, { beforeNotice: () => announce(field, 'compositionend', text) });
    } else {
      replace('deleteCompositionText', '');
      if (text) replace('insertFromComposition', text);
      announce(open.field, 'compositionend', text);
    }
    open = undefined;
    await nextFrame();
  },
};
