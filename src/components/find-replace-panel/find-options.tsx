import { useId } from 'react';
import { Icon } from '../controls/icon.js';
import { CaseAndWord, Toggle, type SessionProps } from './find-controls.js';
import { useFindMessages } from './messages.js';

/** The panel's second and third sections: where to search, and how. */
export function FindOptions({ session, state }: SessionProps) {
  const { search } = session;
  const messages = useFindMessages();
  const group = useId();
  return (
    <div className="rw-find-row rw-find-options">
      {state.targets.length > 1 && (
        <div role="radiogroup" aria-label={messages.searchIn}>
          {state.targets.map((target, index) => (
            <label key={index}>
              <input
                type="radio"
                form="-"
                name={group}
                checked={target === state.target}
                onChange={() => search.configure({ target })}
              />
              {messages.target(target.name)}
            </label>
          ))}
        </div>
      )}
      <div>
        <CaseAndWord session={session} state={state} />
        {(['regex', 'wildcard'] as const).map((mode) => (
          <Toggle
            key={mode}
            label={messages[mode]}
            checked={state.query.mode === mode}
            onChange={(checked) => session.type({ mode: checked ? mode : 'literal' })}
          >
            {mode === 'regex' ? '.*' : '*?'}
          </Toggle>
        ))}
        <Toggle label={messages.wrap} checked={state.wrap} onChange={(wrap) => search.configure({ wrap })}>
          <Icon path="M13 8a5 5 0 1 1-1.6-3.7M12 2v3H9" />
        </Toggle>
        <Toggle
          label={messages.backward}
          checked={state.direction === 'backward'}
          onChange={(checked) => search.configure({ direction: checked ? 'backward' : 'forward' })}
        >
          <Icon path="M13 8H3m4-4L3 8l4 4" />
        </Toggle>
      </div>
    </div>
  );
}
