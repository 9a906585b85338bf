import { forwardRef } from 'react';
import { retryFile } from '../../state/files/file-functions.js';
import { fileStatus } from '../../state/files/file-state.js';
import { useStoreFor, useStoreState } from '../../view/react/context.js';
import { StatusItem, type StatusItemProps } from '../status-bar/status-item.js';
import { useFileStatusMessages } from './file-status-messages.js';

/** How much of a file has been indexed. Without a file, and once it is whole, it renders nothing. */
export const IndexingStatus = /* @__PURE__ */ forwardRef<HTMLSpanElement, StatusItemProps>(
  function IndexingStatus(props, ref) {
    const store = useStoreFor('IndexingStatus');
    const messages = useFileStatusMessages();
    const percent = useStoreState(store, (state) => Math.floor((fileStatus(state)?.progress ?? 1) * 100));
    const failed = useStoreState(store, (state) => fileStatus(state)?.error !== undefined);
    if (percent === 100) return null;
    return (
      <StatusItem
        part="indexing-status"
        label={messages.indexingLabel}
        data-state={failed ? 'failed' : 'indexing'}
        // A failure shows in the status, and is reported from there.
        onActivate={failed ? () => retryFile(store).catch(() => {}) : undefined}
        children={(failed ? messages.indexingFailed : messages.indexing)(percent)}
        {...props}
        ref={ref}
      />
    );
  },
);
