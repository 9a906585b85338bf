import { useId, useRef, type HTMLAttributes, type ReactNode } from 'react';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';
import { revealOption, takeListKey } from './list-keys.js';

export interface ListBoxProps extends HTMLAttributes<HTMLDivElement> {
  /** The content of each option. An option's id is the list's, followed by its index. */
  readonly options: readonly ReactNode[];
  readonly active: number;
  /**
   * For a list that a text field narrows: the field's text. The field then keeps the focus and handles the keys, and a
   * single click chooses.
   */
  readonly query?: string;
  onActivate(index: number): void;
  /** Called on Enter and on a double click. */
  onChoose(index: number): void;
}

/** A list in which one option is selected. It is one tab stop, unless a text field controls it. */
export function ListBox({ options, active, query, onActivate, onChoose, ...props }: ListBoxProps) {
  const list = useRef<HTMLDivElement>(null);
  const generatedId = useId();
  const { id = generatedId } = props;
  const hasField = query !== undefined;
  const contentKey = query ?? options.length;
  useBrowserLayoutEffect(() => revealOption(list.current, active), [active, contentKey]);
  const behaviour: HTMLAttributes<HTMLDivElement> = hasField
    ? { className: 'rw-list', tabIndex: -1, onMouseDown: (event) => event.preventDefault() }
    : {
        className: 'rw-field rw-list',
        tabIndex: 0,
        'aria-activedescendant': id + active,
        onKeyDown: (event) => takeListKey(event, active, options.length, onActivate, onChoose),
      };
  return (
    <div {...props} {...behaviour} ref={list} role="listbox">
      {options.map((content, index) => (
        <div
          key={index}
          id={id + index}
          role="option"
          aria-selected={index === active}
          className="rw-option"
          onClick={() => (hasField ? onChoose : onActivate)(index)}
          onDoubleClick={hasField ? undefined : () => onChoose(index)}
        >
          {content}
        </div>
      ))}
    </div>
  );
}
