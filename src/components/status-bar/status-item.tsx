import { forwardRef, type HTMLAttributes } from 'react';
import { Menu, type MenuItem } from '../menu/menu.js';
import { usePart } from '../part.js';

export interface StatusItemProps extends HTMLAttributes<HTMLSpanElement> {
  /** The item's `data-part`. @default 'status-item' */
  readonly part?: string;
  /** What the item shows. It is the tooltip, and the start of a button's accessible name. */
  readonly label?: string;
  /** Makes the item a button. A click leaves the focus in the editor. */
  readonly onActivate?: () => void;
  /** Makes the item a button that opens this menu. */
  readonly menu?: readonly MenuItem[];
  /** Leaves the item out of a narrow bar. @default false */
  readonly secondary?: boolean;
}

/** One item of a status bar: a text, a button or a menu. */
export const StatusItem = /* @__PURE__ */ forwardRef<HTMLSpanElement, StatusItemProps>(function StatusItem(
  { part = 'status-item', label, onActivate, menu, secondary, children, ...props },
  ref,
) {
  const root = usePart('status-item', props);
  const button = {
    className: 'rw-icon-button',
    'aria-label': label && typeof children === 'string' ? `${label}: ${children}` : undefined,
    children,
  };
  return (
    <span data-secondary={secondary ? '' : undefined} {...root} data-part={part} ref={ref}>
      {menu ? (
        <Menu {...button} title={label} label={label ?? ''} items={menu} placement="top-end" />
      ) : onActivate ? (
        <button
          {...button}
          type="button"
          title={label}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => onActivate()}
        />
      ) : (
        <span title={label}>{children}</span>
      )}
    </span>
  );
});
