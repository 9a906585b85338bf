import { forwardRef } from 'react';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { useStoreFor, useStoreState } from '../../view/react/context.js';
import { StatusItem, type StatusItemProps } from './status-item.js';
import { useStatusMessages, type StatusBarMessages } from './status-messages.js';

/** What a built-in item takes. `onActivate` and `menu` stand in for its own. */
export type StatusProps = Omit<StatusItemProps, 'part' | 'children'>;

type Shown = StatusItemProps & { [attribute: `data-${string}`]: string | undefined };

/**
 * Makes an item from two steps: `select` runs at every change of the state and gives a primitive, and `show` runs only
 * when that has changed. An item with no text is hidden.
 */
export function defineStatus<Value>(
  name: string,
  part: string,
  select: (state: EditorState, messages: StatusBarMessages) => Value,
  show: (value: Value, messages: StatusBarMessages, store: EditorStore) => Shown,
) {
  const Item = forwardRef<HTMLSpanElement, StatusProps>((props, ref) => {
    const store = useStoreFor(name);
    const messages = useStatusMessages();
    const value = useStoreState(store, (state) => select(state, messages));
    const shown = show(value, messages, store);
    const replaced = props.onActivate && { menu: undefined };
    return <StatusItem part={part} hidden={!shown.children} {...shown} {...replaced} {...props} ref={ref} />;
  });
  Item.displayName = name;
  return Item;
}
