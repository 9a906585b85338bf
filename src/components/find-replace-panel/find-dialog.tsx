import { useEffect, useRef } from 'react';
import { useEditorView } from '../../view/react/context.js';
import { Dialog, type DialogProps } from '../dialog/dialog.js';

/**
 * Stands in the corner of the window that is furthest from the text. It moves to the other only when it would cover
 * the current match, so that its buttons mostly stay under the pointer.
 */
export function FindDialog(props: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const view = useEditorView();
  useEffect(() => {
    const element = dialog.current!;
    const body = view?.elements?.body;
    if (!view || !body) return undefined;
    const avoid = ({ top, bottom }: DOMRect) => element.toggleAttribute('data-low', top + bottom < innerHeight);
    function avoidMatch() {
      const end = view!.rectAt(view!.getState().selection.main.to);
      const box = element.getBoundingClientRect();
      if (end && end.right > box.left && end.bottom > box.top && end.top < box.bottom) avoid(end);
    }
    avoid(body.getBoundingClientRect());
    avoidMatch();
    return view.subscribe(avoidMatch);
  }, [view]);
  return <Dialog {...props} className="rw-find-dialog" ref={dialog} />;
}
