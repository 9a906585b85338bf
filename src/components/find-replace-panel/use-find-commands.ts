import { useContext, useEffect, useRef, type KeyboardEvent, type RefObject } from 'react';
import type { FindPart, FindSession } from '../../search/find-session.js';
import { searchScopeOf } from '../../state/find/editor-document.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { announce } from '../../view/react/announce.js';
import { useEditorView, useOptionalStore, ViewContext, viewsOf } from '../../view/react/context.js';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';
import { isComposing } from '../controls/field-keys.js';
import { findCommandOf, runFindKey } from './find-keys.js';
import { describeCount, describeNotice } from './find-status.js';
import { useFindMessages } from './messages.js';

/** A longer selection does not become the query. */
const MAX_SEED_LENGTH = 1000;
const STEP_COMMANDS = ['findNext', 'findPrevious'];

/** Makes the selected text the query, unless it spans lines or is the match that was just found. */
function startFromSelection(store: EditorStore, session: FindSession): void {
  const { doc, selection } = store.getState();
  const { from, to } = selection.main;
  if (from === to || to - from > MAX_SEED_LENGTH || selection === store.companion(searchScopeOf).found) return;
  const { query } = session.getState();
  const special = query.mode === 'regex' ? /[\\^$.*+?()[\]{}|]/g : query.mode === 'wildcard' && /[\\*?#[]/g;
  const selected = doc.slice(from, to);
  const text = special ? selected.replace(special, '\\$&') : selected;
  if (text !== query.text && !/[\r\n]/.test(text)) session.search.configure({ query: { ...query, text } });
}

interface FindCommandOptions {
  readonly part: FindPart;
  readonly field: RefObject<HTMLInputElement | null>;
  /** The ids of the commands that show this part. Keep the array the same. */
  readonly ids: readonly string[];
  show(id: string): void;
  /** Set while Escape can close the part. */
  readonly close?: () => void;
}

/** Registers the find commands while a part is mounted. Returns a key handler that runs them inside the part too. */
export function useFindCommands(session: FindSession, options: FindCommandOptions) {
  const { part, field, ids, close } = options;
  const store = useOptionalStore();
  const view = useEditorView();
  const enclosing = useContext(ViewContext);
  const messages = useFindMessages();

  function run(id: string, isInPart = false) {
    if (STEP_COMMANDS.includes(id) && session.getState().query.text) {
      void session.step(id === 'findPrevious').then(() => {
        // An open part has a status of its own.
        const state = session.getState();
        const text = describeNotice(state, messages) || describeCount(state, messages);
        if (store && text && !state.live) announce(store, text);
      });
      return;
    }
    if (store && !isInPart) startFromSelection(store, session);
    session.focusRequest = { part, owner: store };
    options.show(id);
  }

  const latest = useRef({ run, close });
  useBrowserLayoutEffect(() => {
    latest.current = { run, close };
    // Where two editors show one store, each has its panel, and the focus stays with the one in use.
    const isInUse = !enclosing || enclosing === (enclosing.store.companion(viewsOf).get().at(-1) ?? enclosing);
    const request = session.focusRequest;
    if (request?.part !== part || request.owner !== store || !field.current || !isInUse) return;
    session.focusRequest = undefined;
    field.current.focus();
    field.current.select();
  });

  useEffect(() => {
    const commands = [...ids, ...STEP_COMMANDS].map((id) => [id, () => latest.current.run(id)] as const);
    return store?.use({ commands: Object.fromEntries(commands) });
  }, [store, ids]);

  const canClose = !!close;
  useEffect(() => {
    if (!canClose) return undefined;
    return view?.interceptKeys(({ key }) => key === 'Escape' && (latest.current.close?.(), true));
  }, [view, canClose]);

  return (event: KeyboardEvent) => {
    if (event.defaultPrevented || isComposing(event)) return;
    const id = findCommandOf(store, event);
    if (event.key === 'Escape' && close) close();
    else if (id && [...ids, ...STEP_COMMANDS].includes(id)) run(id, true);
    else return runFindKey(store, event);
    event.preventDefault();
    event.stopPropagation();
  };
}
