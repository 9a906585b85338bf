import { useEffect, useState, type ReactNode } from 'react';
import { isEditable } from '../../state/editing/transaction.js';
import { loadOnDemand } from '../../state/store/load-on-demand.js';
import { useEditorView } from '../../view/react/context.js';
import { registerWhileActive } from '../controls/active-command.js';

/** Stands in for the commands that open a dialog, and fetches each dialog when it is first wanted. */
export function CommandDialogs() {
  const view = useEditorView();
  const [dialog, setDialog] = useState<ReactNode>();
  useEffect(() => {
    if (!view) return;
    const { store } = view;
    let release: (() => void) | undefined;
    let giveUp: (() => void) | undefined;
    function close() {
      release?.();
      setDialog((release = undefined));
    }
    const stops = (['promptGotoLine', 'pasteWithDialog'] as const).map((id) =>
      registerWhileActive(view, id, () => {
        // A modal dialog inside a hidden editor would block the page unseen.
        if (release || view.elements?.root.checkVisibility?.() === false) return false;
        if (id === 'pasteWithDialog' && !isEditable(store.getState())) return false;
        // Keys pressed while the dialog is on its way are meant for it, not for the text.
        const keys: string[] = [];
        let hasFailed = false;
        const own = (release = view.interceptKeys(({ key, ctrlKey, metaKey }) => {
          if (key === 'Escape') close();
          return !ctrlKey && !metaKey && keys.push(key) > 0;
        }));
        giveUp?.();
        giveUp = loadOnDemand(
          store,
          () => import('./dialogs-by-command.js'),
          // After a retry, the command starts again.
          ({ [id]: Loaded }) =>
            own === release
              ? setDialog(<Loaded store={store} keys={keys} onClose={close} />)
              : hasFailed && store.run(id),
          () => ((hasFailed = true), close()),
        );
      }),
    );
    return () => [close, giveUp, ...stops].forEach((stop) => stop?.());
  }, [view]);
  return dialog;
}
