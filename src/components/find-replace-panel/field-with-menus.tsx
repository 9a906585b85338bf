import type { CSSProperties, KeyboardEvent, RefObject } from 'react';
import { Icon } from '../controls/icon.js';
import { Menu } from '../menu/menu.js';
import { FindField, type FindFieldProps } from './find-controls.js';
import { useFindMessages } from './messages.js';
import { insertPiece, type Piece } from './pieces.js';

interface FieldWithMenusProps extends FindFieldProps {
  readonly field: RefObject<HTMLInputElement | null>;
  readonly historyLabel: string;
  readonly piecesLabel: string;
  readonly pieces: readonly Piece[] | undefined;
}

export function FieldWithMenus({ field, historyLabel, piecesLabel, pieces, ...props }: FieldWithMenusProps) {
  const messages = useFindMessages();
  const { history = [], onChange } = props;
  const menuProps = (label: string) =>
    ({
      label,
      tabIndex: -1,
      'aria-label': label,
      title: label,
      className: 'rw-icon-button',
      placement: 'bottom-end',
    }) as const;
  const recall = (text: string) => {
    onChange(text);
    field.current!.focus();
  };
  // Tab skips the menus. Alt+Down opens the first one, and Up goes through the history.
  const openMenu = (event: KeyboardEvent) => {
    if (!event.altKey || event.key !== 'ArrowDown' || event.target !== field.current) return;
    event.preventDefault();
    event.currentTarget.querySelector('button')!.click();
  };
  return (
    <div
      className="rw-find-row rw-find-field"
      onKeyDown={openMenu}
      style={{ '--rw-menus': pieces ? 2 : 1 } as CSSProperties}
    >
      <FindField {...props} ref={field} aria-keyshortcuts="Alt+ArrowDown" />
      {pieces && (
        <Menu
          {...menuProps(piecesLabel)}
          items={pieces.map(([label, text]) => ({
            label: messages.piece(label),
            detail: text.replace('‸', ' '),
            onSelect: () => onChange(insertPiece(field.current!, text)),
          }))}
        >
          <Icon path="M8 4v8M4 8h8" />
        </Menu>
      )}
      <Menu
        {...menuProps(historyLabel)}
        disabled={history.length === 0}
        items={history.map((text) => ({ label: text, onSelect: () => recall(text) }))}
      >
        <Icon path="m5 7 3 3 3-3" />
      </Menu>
    </div>
  );
}
