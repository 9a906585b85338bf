import { useId } from 'react';
import { Icon } from '../controls/icon.js';
import { QueryToggles, Toggle, type SessionProps } from './find-controls.js';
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
        <QueryToggles withModes query={state.query} onChange={(changes) => session.type(changes)} />
        <Toggle label={messages.wrap} checked={state.wrap} onChange={(wrap) => search.configure({ wrap })}>
          <Icon path="M1.5 4h4m-4 4h6m-6 4h4M9 12h1.5a4 4 0 0 0 0-8H8.5m2-2-2 2 2 2" />
        </Toggle>
        <Toggle
          label={messages.backward}
          checked={state.direction === 'backward'}
          onChange={(checked) => search.configure({ direction: checked ? 'backward' : 'forward' })}
        >
          <Icon path="M3 13V3M1 5l2-2 2 2m5-.5a3 3 0 1 0 0 6 3 3 0 0 0 0-6m2.2 5.2 2.5 2.5" />
        </Toggle>
      </div>
    </div>
  );
}
