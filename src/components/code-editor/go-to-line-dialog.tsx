import { useId, useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { droppedLines } from '../../state/logs/dropped-lines.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { useStoreState } from '../../view/react/context.js';
import { Dialog } from '../dialog/dialog.js';
import { useDialogMessages } from './dialog-messages.js';

interface Props {
  readonly store: EditorStore;
  /** The keys that were pressed before the dialog came. */
  readonly keys: readonly string[];
  onClose(): void;
}

/** Reads `line` or `line:column`, as typed with any input method or pasted with its thousands marked. */
function readPlace(text: string): { line: number; column: number } | undefined {
  const plain = text.normalize('NFKC').replace(/(\d)[,._ ](?=\d{3}(?!\d))/g, '$1');
  const [, line, column = 1] = /^\s*(\d{1,15})\s*(?:[:,]\s*(\d{1,15})?\s*)?$/.exec(plain) ?? [];
  return line ? { line: +line, column: +column } : undefined;
}

/** What early keys typed into the field and, if they confirmed it with Enter, what they typed after that. */
function readKeys(keys: readonly string[]): { text: string; after?: string } {
  const signs = keys.map((key) => (key.length === 1 ? key : key === 'Enter' ? '\n' : key === 'Shift' ? '' : '\r'));
  // A key such as Backspace or an arrow is not played back, so what follows it cannot be trusted.
  const [, text, after] = /^(.+)\n(.*)/.exec(signs.join('')) ?? [];
  return text ? { text, after } : { text: keys.filter((key) => key.length === 1).join('') };
}

export function GoToLineDialog({ store, keys, onClose }: Props) {
  const messages = useDialogMessages();
  const lineCount = useStoreState(store, (state) => droppedLines(state) + state.doc.lineCount);
  const firstLine = useStoreState(store, droppedLines) + 1;
  const isGrowing = useStoreState(store, (state) => !!state.growing);
  const [early] = useState(() => readKeys(keys));
  const [text, setText] = useState(early.text);
  const noteId = useId();
  const place = readPlace(text);
  const isMissing = place && (place.line < 1 || (place.line > lineCount && !isGrowing));
  const fault = isMissing ? messages.goToLineMissing(lineCount) : !place && text.trim() && messages.goToLineMalformed;

  function go(typed?: string) {
    if (!place || fault) return;
    // At once, since nothing else can take the focus while the dialog is there.
    flushSync(onClose);
    store.run('goToLine', `${place.line}:${place.column}`);
    if (typed) store.run('insertText', typed);
    store.focus();
  }

  const [confirmEarly] = useState(() => () => early.after !== undefined && go(early.after));
  useLayoutEffect(() => {
    let isMounted = true;
    // The dialog cannot be closed at once from inside an effect.
    queueMicrotask(() => isMounted && confirmEarly());
    return () => void (isMounted = false);
  }, [confirmEarly]);

  return (
    <Dialog title={messages.goToLineTitle} data-part="go-to-line-dialog" onClose={onClose}>
      <input
        className="rw-field"
        aria-label={messages.goToLineField}
        placeholder={messages.goToLineField}
        aria-describedby={noteId}
        aria-invalid={!!fault}
        autoComplete="off"
        enterKeyHint="go"
        value={text}
        onChange={(event) => setText(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.keyCode !== 229 && go()}
      />
      <p id={noteId} role={fault ? 'alert' : undefined} className="rw-note" data-invalid={fault ? '' : undefined}>
        {fault || (isGrowing ? messages.goToLineIndexing(lineCount) : messages.goToLineRange(lineCount, firstLine))}
      </p>
      <footer>
        <button type="button" className="rw-button" onClick={onClose}>
          {messages.cancel}
        </button>
        <button type="button" className="rw-button" data-primary disabled={!place || !!fault} onClick={() => go()}>
          {messages.go}
        </button>
      </footer>
    </Dialog>
  );
}
