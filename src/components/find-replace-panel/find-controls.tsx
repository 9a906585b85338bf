import { forwardRef, useRef, type ButtonHTMLAttributes, type InputHTMLAttributes, type ReactNode } from 'react';
import type { FindSession, SessionState } from '../../search/find-session.js';
import { isComposing } from '../controls/field-keys.js';
import { Icon } from '../controls/icon.js';
import { useFindMessages } from './messages.js';

export const CLOSE_ICON = 'm4 4 8 8m0-8-8 8';
export const CHEVRON_ICON = 'm6 4 4 4-4 4';

export interface SessionProps {
  readonly session: FindSession;
  readonly state: SessionState;
}

export function IconButton({
  label,
  path,
  ...props
}: { label: string; path: string } & ButtonHTMLAttributes<HTMLButtonElement>) {
  return (
    <button type="button" className="rw-icon-button" aria-label={label} title={label} {...props}>
      <Icon path={path} />
    </button>
  );
}

export function StepButtons({ session }: { session: FindSession }) {
  const messages = useFindMessages();
  return (
    <>
      <IconButton label={messages.previous} path="M8 13V3M4 7l4-4 4 4" onClick={() => void session.step(true)} />
      <IconButton label={messages.next} path="M8 3v10M4 9l4 4 4-4" onClick={() => void session.step()} />
    </>
  );
}

interface ToggleProps {
  readonly label: string;
  readonly checked: boolean;
  /** An icon, which shows alone where there is no room for the label. */
  readonly children: ReactNode;
  onChange(checked: boolean): void;
}

export function Toggle({ label, checked, children, onChange }: ToggleProps) {
  // `form="-"` names no form, which keeps the checkbox out of any form around the editor.
  return (
    <label className="rw-find-toggle" title={label}>
      <input
        type="checkbox"
        className="rw-icon-button"
        form="-"
        aria-label={label}
        checked={checked}
        onChange={() => onChange(!checked)}
      />
      <b aria-hidden dir="ltr">
        {children}
      </b>
      <span>{label}</span>
    </label>
  );
}

type QueryOptions = Pick<SessionState['query'], 'mode' | 'matchCase' | 'wholeWord'>;

interface QueryTogglesProps {
  readonly query: QueryOptions;
  /** Adds the toggles for regular expressions and wildcards. */
  readonly withModes?: boolean;
  onChange(changes: QueryOptions): void;
}

/** The toggles that say how a query matches. */
export function QueryToggles({ query, withModes, onChange }: QueryTogglesProps) {
  const messages = useFindMessages();
  return (
    <>
      {(['matchCase', 'wholeWord'] as const).map((name) => (
        <Toggle key={name} label={messages[name]} checked={!!query[name]} onChange={(on) => onChange({ [name]: on })}>
          {name === 'matchCase' ? 'Aa' : <u>ab</u>}
        </Toggle>
      ))}
      {withModes &&
        (['regex', 'wildcard'] as const).map((mode) => (
          <Toggle
            key={mode}
            label={messages[mode]}
            checked={query.mode === mode}
            onChange={(on) => onChange({ mode: on ? mode : 'literal' })}
          >
            {mode === 'regex' ? '.*' : '*?'}
          </Toggle>
        ))}
    </>
  );
}

export interface FindFieldProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  readonly label: string;
  readonly value: string;
  /** Up and Down go through these. */
  readonly history?: readonly string[];
  onChange(text: string): void;
  onEnter(withShift: boolean, withAlt: boolean): void;
}

export const FindField = /* @__PURE__ */ forwardRef<HTMLInputElement, FindFieldProps>(function FindField(
  { label, history, onChange, onEnter, ...props },
  ref,
) {
  const draft = useRef('');
  return (
    <input
      type="text"
      form="-"
      className="rw-field"
      aria-label={label}
      placeholder={label}
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      {...props}
      ref={ref}
      onChange={(event) => onChange(event.target.value)}
      onKeyDown={(event) => {
        const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
        if (isComposing(event)) return;
        if (event.key === 'Enter') onEnter(event.shiftKey, event.altKey);
        else if (step && history && !event.altKey) {
          const index = history.indexOf(props.value);
          if (index < 0) draft.current = props.value;
          const text = index + step === -1 ? draft.current : history[index + step];
          if (text !== undefined) onChange(text);
        } else return;
        event.preventDefault();
      }}
    />
  );
});

/** The props that make a `FindField` the field of the shared query. */
export function queryFieldProps({ session, state }: SessionProps, noticeId: string) {
  return {
    value: state.query.text,
    history: state.history.queries,
    'aria-invalid': !!state.error,
    'aria-describedby': noticeId,
    onChange: (text: string) => session.type({ text }),
    onEnter: (withShift: boolean) => void session.step(withShift),
  };
}
