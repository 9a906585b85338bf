import { useRef } from 'react';
import { useEditorView } from '../../view/react/context.js';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';
import { ResultList } from '../find-result-tree/result-list.js';
import type { SessionProps } from './find-controls.js';

const MIN_HEIGHT = 48;
const MIN_TEXT_HEIGHT = 24;

/** The results inside a panel. In an editor of a fixed height they leave half of the room to the text. */
export function OwnResults({ session, state }: SessionProps) {
  const view = useEditorView();
  const list = useRef<HTMLDivElement>(null);
  const [latest] = state.searches;
  useBrowserLayoutEffect(() => {
    const { style } = list.current!;
    const textHeight = () => view?.elements?.body.clientHeight ?? 0;
    style.maxHeight = '0';
    const room = textHeight();
    style.maxHeight = '';
    if (textHeight() < room) style.maxHeight = `${Math.max(room / 2, Math.min(MIN_HEIGHT, room - MIN_TEXT_HEIGHT))}px`;
    // A notice, or the button that cancels a search, adds a row to the panel.
  }, [view, state.replacing, latest, state.working, state.live?.status, state.stepping, state.notice, state.error]);
  return <ResultList ref={list} className="rw-find-result-tree" data-dock="bottom" session={session} state={state} />;
}
