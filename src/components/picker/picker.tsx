import {
  forwardRef,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type ForwardedRef,
  type HTMLAttributes,
  type ReactElement,
  type RefAttributes,
} from 'react';
import { flushSync } from 'react-dom';
import { useMessages } from '../../view/react/messages.js';
import { isComposing } from '../controls/field-keys.js';
import { hasIcon, KindIcon } from '../controls/kind-icon.js';
import { ListBox } from '../controls/list-box.js';
import { takeListKey } from '../controls/list-keys.js';
import { Dialog } from '../dialog/dialog.js';
import { usePart } from '../part.js';
import { filterItems, type PickerItem } from './filter-items.js';

const defaults = {
  filter: 'Type to filter',
  empty: 'Nothing matches.',
  loading: 'Loading…',
  more: (shown: number) => `Only the first ${shown} are listed. Type to narrow them.`,
};

export type PickerMessages = typeof defaults;

declare module '../../view/react/messages.js' {
  interface Messages {
    picker: PickerMessages;
  }
}

export interface PickerProps<Item extends PickerItem = PickerItem> extends Omit<
  HTMLAttributes<HTMLDialogElement>,
  'children'
> {
  /** The heading, which is also the accessible name. */
  readonly title: string;
  /** What there is to choose from. */
  readonly items: readonly Item[];
  /** Says that more items are on their way. */
  readonly loading?: boolean;
  /** Narrow and order the items by the typed text. Turn it off where `onQuery` does so. @default true */
  readonly filter?: boolean;
  /** Called with the field's text whenever the user changes it. */
  onQuery?(text: string): void;
  /** An item has become the selected one, as for a preview. */
  onActivate?(item: Item): void;
  /** Called right after `onClose`, when the focus is back where it was. */
  onChoose(item: Item): void;
  /** An item was chosen, or the user gave up. Stop rendering the picker. */
  onClose(): void;
}

const MAX_LISTED = 300;

/** A modal list that is narrowed by typing, open for as long as it is rendered. */
export const Picker = /* @__PURE__ */ forwardRef(function Picker(
  { title, items, loading, filter = true, onQuery, onActivate, onChoose, onClose, ...props }: PickerProps,
  ref: ForwardedRef<HTMLDialogElement>,
) {
  const messages = useMessages('picker', defaults);
  const id = useId();
  const [query, setQuery] = useState('');
  const [wanted, setWanted] = useState(0);
  const found = useMemo(() => (filter ? filterItems(items, query, MAX_LISTED + 1) : items), [items, query, filter]);
  const shown = found.slice(0, MAX_LISTED);
  const active = Math.min(wanted, shown.length - 1);
  const item = shown[active];
  const withIcons = shown.some(({ kind }) => hasIcon(kind));
  const note = loading ? messages.loading : !item ? messages.empty : found[MAX_LISTED] && messages.more(MAX_LISTED);

  const activated = useRef<PickerItem>(undefined);
  useEffect(() => {
    if (item && item !== activated.current) onActivate?.((activated.current = item));
  });

  function choose(index: number) {
    // Close first: while a modal dialog is open, `onChoose` could not move the focus.
    flushSync(onClose);
    onChoose(shown[index]!);
  }

  return (
    <Dialog {...usePart('picker', props)} ref={ref} title={title} onClose={onClose}>
      <input
        role="combobox"
        className="rw-field"
        aria-label={messages.filter}
        placeholder={messages.filter}
        aria-autocomplete="list"
        aria-expanded={!!item}
        aria-controls={id}
        aria-activedescendant={item && id + active}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={query}
        onChange={({ target: { value } }) => {
          setQuery(value);
          setWanted(0);
          onQuery?.(value);
        }}
        onKeyDown={(event) => {
          // Home and End move the caret of the field.
          if (isComposing(event) || event.key === 'Home' || event.key === 'End') return;
          takeListKey(event, active, shown.length, setWanted, choose);
        }}
      />
      <ListBox
        id={id}
        aria-label={title}
        hidden={!item}
        query={query}
        active={active}
        onActivate={setWanted}
        onChoose={choose}
        options={shown.map(({ label, detail, kind }) => (
          <>
            <span>{label}</span> {detail && <small>{detail}</small>}
            {withIcons && <KindIcon kind={kind} />}
          </>
        ))}
      />
      <p role="status" className="rw-note">
        {note}
      </p>
    </Dialog>
  );
}) as <Item extends PickerItem>(props: PickerProps<Item> & RefAttributes<HTMLDialogElement>) => ReactElement;
