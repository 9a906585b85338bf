import { useId, useRef, type HTMLAttributes, type ReactNode } from 'react';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';
import { indexAfterKey, revealOption } from './list-keys.js';

export interface ListBoxProps extends HTMLAttributes<HTMLDivElement> {
  /** The content of each option. */
  readonly options: readonly ReactNode[];
  readonly active: number;
  onActivate(index: number): void;
  /** Enter, or a double click. */
  onChoose(index: number): void;
}

/** A list with one tab stop, in which one option is selected. */
export function ListBox({ options, active, onActivate, onChoose, ...props }: ListBoxProps) {
  const list = useRef<HTMLDivElement>(null);
  const id = useId();
  useBrowserLayoutEffect(() => revealOption(list.current, active), [active, options.length]);
  return (
    <div
      {...props}
      ref={list}
      role="listbox"
      tabIndex={0}
      aria-activedescendant={id + active}
      className="rw-field rw-list"
      onKeyDown={(event) => {
        const next = indexAfterKey(event.key, active, options.length);
        if (next !== undefined) onActivate(next);
        else if (event.key === 'Enter') onChoose(active);
        else return;
        event.preventDefault();
      }}
    >
      {options.map((content, index) => (
        <div
          key={index}
          id={id + index}
          role="option"
          aria-selected={index === active}
          className="rw-option"
          onClick={() => onActivate(index)}
          onDoubleClick={() => onChoose(index)}
        >
          {content}
        </div>
      ))}
    </div>
  );
}
