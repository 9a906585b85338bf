import type { DOMAttributes, SyntheticEvent } from 'react';

type FieldHandlers = Pick<DOMAttributes<Element>, 'onChange' | 'onInput'>;

/** Handlers for a part's root that keep the events of its own fields, such as the find field, from a form around it. */
export function withOwnFields({ onChange, onInput }: FieldHandlers): FieldHandlers {
  const endingHere =
    <Event extends SyntheticEvent>(handler?: (event: Event) => void) =>
    (event: Event) => {
      handler?.(event);
      if ((event.target as Element).matches('[form="-"], [class^="rw-"]:not(.rw-input)')) event.stopPropagation();
    };
  return { onChange: endingHere(onChange), onInput: endingHere(onInput) };
}
