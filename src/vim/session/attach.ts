import { keymapField, normalizeKey, splitGraphemes, type EditorState, type KeyLayer } from '../../core.js';
import { isNamed, toVimKey } from '../commands/notation.js';
import type { VimMode } from '../settings.js';
import { activeMappings } from './mappings.js';
import { isIdle } from './press.js';
import type { Session } from './session.js';
import { markMatches } from './status.js';

/** The named keys that Vim takes. It leaves all others to the keymap, and so to the app. */
const COMMAND_KEYS = /^<(?:Esc|CR|BS|Del|Ins|Left|Right|Up|Down|Home|End|Page\w+|C-[abcdefinopqruvxy[])>$/;
const INSERT_KEYS = /^<(?:Esc|C-[cdortuw[])>$/;

function takesKey(session: Session, key: string, state: EditorState): boolean {
  const { cm, isWaiting } = session;
  const { vim, memory } = cm;
  if (!isNamed(key)) return isWaiting || !vim.insertMode;
  if (activeMappings(cm).some(({ keys }) => keys.includes(key))) return true;
  if (isWaiting || memory.commandLine || memory.confirmation || memory.insertPrefix)
    return COMMAND_KEYS.test(key) || INSERT_KEYS.test(key) || (key === '<Tab>' && vim.insertMode);
  // With a selection, Ctrl+C copies.
  if (key === '<C-c>' && !state.selection.main.empty) return false;
  if (vim.insertMode) return INSERT_KEYS.test(key) || (key === '<BS>' && state.overwrite);
  const isBusy = !isIdle(cm) || memory.held.length > 0 || memory.returnsToInsert !== undefined;
  // An Escape for which Vim has no use may close a dialog, and Tab leaves the editor.
  if (key === '<Esc>') return isBusy || vim.visualMode;
  if (key === '<Tab>') return vim.expectLiteralNext === true;
  return COMMAND_KEYS.test(key) && !(key === '<CR>' && state.options.singleLine);
}

function isBoundByApp(state: EditorState, key: string): boolean {
  return (
    /^(?:Ctrl|Alt|Meta)\+/.test(key) &&
    Object.keys(keymapField.read(state).keys).some((own) => normalizeKey(own) === key)
  );
}

/** Gives a session the keys of its editor, until the result is called. */
export function attach(session: Session): () => void {
  const { cm, status } = session;
  const { view, store } = cm;
  let escapeEvent: KeyboardEvent | undefined;

  function onKey(_store: unknown, given: string, event?: KeyboardEvent): boolean {
    if (event && event === escapeEvent) return true;
    let key = toVimKey(given, event);
    if (!key || isBoundByApp(store.getState(), given)) return false;
    if (key === '<C-c>' && session.isWaiting) session.cancel();
    if (!takesKey(session, key, store.getState())) return ((session.passedKey = key), false);
    // In another script, a letter is the command of its key.
    const latin = /^Key(.)$/.exec(event?.code ?? '')?.[1];
    const isCommand = !cm.vim.insertMode && !cm.vim.expectLiteralNext && !cm.memory.commandLine && !session.isWaiting;
    if (latin && isCommand && /^(?!\p{sc=Latin})\p{L}$/u.test(key)) key = event!.shiftKey ? latin : latin.toLowerCase();
    session.pressKeys([key], isNamed(key) || !session.isWaiting ? undefined : key);
    return true;
  }

  function onText(_store: unknown, text: string): boolean {
    const isText = cm.vim.insertMode || cm.memory.commandLine || session.isWaiting;
    const keys = splitGraphemes(text);
    // Longer text, as from dictation, is inserted in one piece.
    if (cm.vim.insertMode && !session.isWaiting && (keys.length > 1 || /[\r\n]/.test(text))) return false;
    // A dead key gives a command, such as `^` or `"a`. The words of an input method give none.
    if (isText || keys.length === 1 || /^["'`].$/.test(text)) session.pressKeys(keys, isText ? text : undefined);
    return true;
  }

  const layer = (isMode: (mode: VimMode) => boolean, rest: KeyLayer): KeyLayer => ({
    when: (state) => state.activeView === view && isMode(status.read(state).mode),
    onKey,
    onText,
    ...rest,
  });

  /** One Escape both closes a list of hints and ends insert mode, so Vim must see it before the list does. */
  const interceptEscape = () =>
    view.interceptKeys((event) => {
      if (event.key === 'Escape' && cm.vim.insertMode && onKey(store, 'Escape', event)) escapeEvent = event;
      return false;
    });
  let stopIntercepting = interceptEscape();

  const input = view.elements?.input;
  const onFocus = ({ type }: Event) => session.refresh(type === 'focus');
  for (const type of ['focus', 'blur']) input?.addEventListener(type, onFocus);

  const removeExtension = store.use({
    fields: [status, cm.field],
    keys: [
      layer((mode) => mode !== 'insert' && mode !== 'replace', {
        keys: { Tab: null, 'Shift+Tab': null },
        blocksText: true,
        caret: 'block',
        caretAt: (state) => status.read(state).caret,
        priority: 100,
      }),
      // Snippets and the app's own layers come first while typing.
      layer((mode) => mode === 'insert', { priority: -100 }),
      layer((mode) => mode === 'replace', { priority: -100, caret: 'underline' }),
    ],
    decorations: (state, from, to) =>
      markMatches(state, state.activeView === view ? status.read(state).marked : undefined, from, to),
  });
  const unsubscribe = store.subscribe((update) => {
    session.follow(update);
    if (status.read(update.state).mode === status.read(update.previous).mode) return;
    // The latest interceptor comes first.
    stopIntercepting();
    stopIntercepting = interceptEscape();
  });
  session.refresh();

  return () => {
    for (const type of ['focus', 'blur']) input?.removeEventListener(type, onFocus);
    unsubscribe();
    stopIntercepting();
    session.stop();
    removeExtension();
  };
}
