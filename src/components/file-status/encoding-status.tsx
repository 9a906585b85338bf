import { forwardRef, useMemo, useState } from 'react';
import { encodings, findEncoding } from '../../file/encodings.js';
import { reopenFile } from '../../state/files/file-functions.js';
import { fileStatus } from '../../state/files/file-state.js';
import { useStoreFor, useStoreState } from '../../view/react/context.js';
import { useOnDemand } from '../../view/react/use-on-demand.js';
import { StatusItem, type StatusItemProps } from '../status-bar/status-item.js';
import { useFileStatusMessages } from './file-status-messages.js';

const loadDialog = () => import('./reopen-dialog.js');

/** The encoding of the open file, with a menu that reopens it in another. Without a file it renders nothing. */
export const EncodingStatus = /* @__PURE__ */ forwardRef<HTMLSpanElement, StatusItemProps>(
  function EncodingStatus(props, ref) {
    const store = useStoreFor('EncodingStatus');
    const messages = useFileStatusMessages();
    const status = useStoreState(
      store,
      fileStatus,
      (a, b) => a?.encoding === b?.encoding && a?.bom === b?.bom && a?.guessed === b?.guessed,
    );
    const [asked, setAsked] = useState<string>();
    const ReopenDialog = useOnDemand(store, loadDialog, !!asked)?.default;
    const hasFile = status !== undefined;
    const choices = useMemo(() => (hasFile ? encodings.filter(findEncoding) : []), [hasFile]);
    if (!status) return null;

    function reopen(encoding: string) {
      setAsked(undefined);
      reopenFile(store, encoding).then(store.focus, (error: Error) => {
        if (error.name !== 'AbortError') store.reportError(error);
      });
    }
    const menu = choices.map((encoding) => ({
      label: messages.encoding(encoding, false, false),
      detail: messages.encodingDetail(encoding),
      checked: encoding === status.encoding,
      onSelect: () => encoding !== status.encoding && (store.getState().canUndo ? setAsked : reopen)(encoding),
    }));
    return (
      <>
        <StatusItem
          part="encoding-status"
          label={messages.encodingLabel}
          menu={menu}
          data-encoding={status.encoding}
          data-guessed={status.guessed ? '' : undefined}
          children={messages.encoding(status.encoding, status.bom, status.guessed)}
          {...props}
          ref={ref}
        />
        {asked && ReopenDialog && (
          <ReopenDialog encoding={asked} onReopen={() => reopen(asked)} onClose={() => setAsked(undefined)} />
        )}
      </>
    );
  },
);
