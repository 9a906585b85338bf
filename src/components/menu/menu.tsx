import {
  forwardRef,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type ButtonHTMLAttributes,
  type KeyboardEvent,
} from 'react';
import { Icon } from '../controls/icon.js';
import { indexAfterKey } from '../controls/list-keys.js';
import { Popup, type PopupPlacement } from '../popup/popup.js';

export interface MenuItem {
  readonly label: string;
  /** Shown, muted, after the label. */
  readonly detail?: string;
  /** Given, true or false, it makes the item one of a set of choices. */
  readonly checked?: boolean;
  readonly disabled?: boolean;
  /** Called once the menu has given the focus back. */
  onSelect(): void;
}

export interface MenuProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** The accessible name of the menu. The button's is its content, or `aria-label`. */
  readonly label: string;
  readonly items: readonly MenuItem[];
  readonly placement?: PopupPlacement;
}

/** After a pause of this many milliseconds, a typed letter starts a new search among the labels. */
const TYPING_PAUSE = 1000;

/** The item that starts with what was typed, else the next that starts with its last letter, else -1. */
function indexOfTyped(items: readonly MenuItem[], text: string, index: number): number {
  function find(start: string, from: number) {
    const fits = ({ label }: MenuItem) => label.toLowerCase().startsWith(start);
    const later = items.findIndex((item, at) => at >= from && fits(item));
    return later < 0 ? items.findIndex(fits) : later;
  }
  const whole = text.length > 1 ? find(text, index) : -1;
  return text && whole < 0 ? find(text.slice(-1), index + 1) : whole;
}

/** A button that opens a menu. All other props are the button's, whose class is `rw-button` unless one is given. */
export const Menu = /* @__PURE__ */ forwardRef<HTMLButtonElement, MenuProps>(function Menu(
  { label, items, placement, ...props },
  ref,
) {
  const [button, setButton] = useState<HTMLElement>();
  const menu = useRef<HTMLDivElement>(null);
  const id = useId();
  const typed = useRef({ text: '', time: 0 });
  const focusItem = (index: number) => (menu.current?.children[index] as HTMLElement | undefined)?.focus();

  useLayoutEffect(() => {
    const list = menu.current;
    (list?.querySelector<HTMLElement>('[aria-checked=true]') ?? (list?.firstChild as HTMLElement | null))?.focus();
  }, [button]);

  function close(chosen?: MenuItem) {
    if (chosen?.disabled) return;
    button?.focus({ preventScroll: true });
    setButton(undefined);
    typed.current.text = '';
    chosen?.onSelect();
  }

  function onItemKey(event: KeyboardEvent, index: number) {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    // Closing focuses the button, and the browser's Tab then moves on from there.
    if (key === 'Tab') return close();
    const before = event.timeStamp - typed.current.time < TYPING_PAUSE ? typed.current.text : '';
    const text = key.length === 1 ? before + key.toLowerCase() : '';
    if (key !== 'Shift') typed.current = { text, time: event.timeStamp };
    const next = indexAfterKey(key, index, items.length) ?? indexOfTyped(items, text, index);
    if (key === 'Escape') close();
    else if (key === 'Enter' || key === ' ') close(items[index]);
    else if (next >= 0) focusItem(next);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <>
      <button
        type="button"
        className="rw-button"
        aria-haspopup="menu"
        aria-expanded={!!button}
        aria-controls={button && id}
        {...props}
        ref={ref}
        // Safari does not focus a button, so the menu would close on the press and open again on the click.
        onMouseDown={(event) => {
          props.onMouseDown?.(event);
          if (button) event.preventDefault();
        }}
        onClick={(event) => {
          props.onClick?.(event);
          if (button) close();
          else if (items.length > 0) setButton(event.currentTarget);
        }}
        onKeyDown={(event) => {
          props.onKeyDown?.(event);
          if (event.defaultPrevented || !/^Arrow(Up|Down)/.test(event.key)) return;
          event.preventDefault();
          event.currentTarget.click();
        }}
      />
      {button && (
        <Popup
          id={id}
          ref={menu}
          anchor={button}
          placement={placement}
          role="menu"
          aria-label={label}
          className="rw-menu"
          onMouseDown={(event) => event.preventDefault()}
          onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || setButton(undefined)}
        >
          {items.map((item, index) => (
            <div
              key={index}
              role={item.checked === undefined ? 'menuitem' : 'menuitemradio'}
              aria-checked={item.checked}
              aria-disabled={item.disabled}
              tabIndex={-1}
              className="rw-option"
              onPointerMove={(event) => event.currentTarget.focus({ preventScroll: true })}
              onClick={() => close(item)}
              onKeyDown={(event) => onItemKey(event, index)}
            >
              {item.checked !== undefined && <Icon path={item.checked ? 'm3.5 8.5 3 3 6-7' : ''} />}
              {item.label} {item.detail && <small>{item.detail}</small>}
            </div>
          ))}
        </Popup>
      )}
    </>
  );
});
