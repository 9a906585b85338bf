import { forwardRef, type HTMLAttributes, type ReactNode } from 'react';
import { useStoreFor } from '../../view/react/context.js';
import { EncodingStatus } from '../file-status/encoding-status.js';
import { IndexingStatus } from '../file-status/indexing-status.js';
import { usePart } from '../part.js';
import { ModelPositionStatus, SelectionStatus } from './caret-items.js';
import { EditableStatus, LanguageStatus, LineBreakStatus, OverwriteStatus, PendingKeysStatus } from './mode-items.js';
import { useStatusMessages } from './status-messages.js';

export interface StatusBarProps extends HTMLAttributes<HTMLDivElement> {
  /** The edge that it takes inside an editor. @default 'bottom' */
  readonly placement?: 'top' | 'bottom';
  /** The items. @default <DefaultStatusItems /> */
  readonly children?: ReactNode;
}

/** A row of items about the nearest store. */
export const StatusBar = /* @__PURE__ */ forwardRef<HTMLDivElement, StatusBarProps>(function StatusBar(
  { placement = 'bottom', children = <DefaultStatusItems />, ...props },
  ref,
) {
  useStoreFor('StatusBar');
  const { label } = useStatusMessages();
  // Not a live region, which would speak at every key.
  return (
    <div role="group" aria-label={label} data-dock={placement} {...usePart('status-bar', props)} ref={ref}>
      {children}
    </div>
  );
});

/** Pushes the items after it to the far end of the bar. */
export const StatusSpacer = /* @__PURE__ */ forwardRef<HTMLSpanElement, HTMLAttributes<HTMLSpanElement>>(
  function StatusSpacer(props, ref) {
    return <span {...usePart('status-spacer', props)} ref={ref} />;
  },
);

/** What a bar shows when it has no children. Its own children come after the caret's items. */
export function DefaultStatusItems({ children }: { readonly children?: ReactNode }) {
  return (
    <>
      <ModelPositionStatus />
      <SelectionStatus />
      <PendingKeysStatus />
      {children}
      <StatusSpacer />
      <IndexingStatus />
      <OverwriteStatus secondary />
      <EditableStatus />
      <EncodingStatus />
      <LineBreakStatus />
      <LanguageStatus />
    </>
  );
}
