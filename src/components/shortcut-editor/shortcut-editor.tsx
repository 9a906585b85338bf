import { forwardRef, useMemo, useRef, useState, useSyncExternalStore, type HTMLAttributes } from 'react';
import { commandLabels, commandLabelsOf } from '../../commands/command-labels.js';
import { resolveKeymap, type Keymap } from '../../commands/keymap.js';
import { formatKey, isApple } from '../../commands/keys.js';
import { themeProps } from '../../theme/theme-props.js';
import type { ThemeInput } from '../../theme/theme.js';
import { AppearanceContext, useAppearance } from '../../view/react/appearance.js';
import { useOptionalStore } from '../../view/react/context.js';
import type { MessageOverrides } from '../../view/react/messages.js';
import { subscribeToNothing } from '../../view/react/use-selected.js';
import { Icon } from '../controls/icon.js';
import { ListBox } from '../controls/list-box.js';
import { indexAfterKey } from '../controls/list-keys.js';
import { usePart } from '../part.js';
import { commandRows, filterRows } from './command-rows.js';
import { bindKey, resetCommand } from './edit-keymap.js';
import { KeymapJsonDialog } from './keymap-json-dialog.js';
import { RecordKeyDialog } from './record-key-dialog.js';
import { useShortcutMessages } from './shortcut-messages.js';
import { useKeymapSchemes, type KeymapSettings } from './use-keymap-schemes.js';

export interface ShortcutEditorProps
  extends KeymapSettings, Omit<HTMLAttributes<HTMLDivElement>, 'defaultValue' | 'onChange' | 'children'> {
  /** Names by id, for the app's own commands or in place of built-in names. `null` leaves a command out. */
  readonly commands?: Readonly<Record<string, string | null>>;
  /** The colours and fonts. @default that of the nearest store's editor */
  readonly theme?: ThemeInput;
  /** Strings in place of the English ones. @default those of the nearest store's editor */
  readonly messages?: MessageOverrides;
}

/** Lists every command with its keys, and lets the user change them. It needs no editor around it. */
export const ShortcutEditor = /* @__PURE__ */ forwardRef<HTMLDivElement, ShortcutEditorProps>(function ShortcutEditor(
  { theme, messages, ...props },
  ref,
) {
  const around = useAppearance();
  const appearance = useMemo(
    () => ({ theme: theme ?? around.theme, messages: messages ?? around.messages }),
    [theme, messages, around],
  );
  // Apply the theme here, since `usePart` applies none inside an editor.
  const own = themeProps(theme);
  return (
    <AppearanceContext.Provider value={appearance}>
      <Shortcuts {...own} {...props} style={{ ...own.style, ...props.style }} ref={ref} />
    </AppearanceContext.Provider>
  );
});

const Shortcuts = /* @__PURE__ */ forwardRef<HTMLDivElement, ShortcutEditorProps>(function Shortcuts(
  { value, defaultValue, onChange, schemes, defaultScheme, commands = {}, ...props },
  ref,
) {
  const store = useOptionalStore();
  const messages = useShortcutMessages();
  const settings = { value, defaultValue, onChange, schemes, defaultScheme };
  const { keymap, scheme, names, original, change, switchTo } = useKeymapSchemes(settings);
  const apple = useSyncExternalStore(subscribeToNothing, isApple, () => false);
  const registered = useSyncExternalStore(
    subscribeToNothing,
    () => store?.commandIds().join('\n') ?? '',
    () => '',
  );
  const [filter, setFilter] = useState('');
  const [changedOnly, setChangedOnly] = useState(false);
  const [selectedId, setSelectedId] = useState<string>();
  const [dialog, setDialog] = useState<'record' | 'json'>();
  const [notice, setNotice] = useState<{ text: string; before: Keymap; after: string }>();
  const filterField = useRef<HTMLInputElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);

  const [bindings, originalBindings] = [resolveKeymap(keymap, apple), resolveKeymap(original, apple)];
  const labels = new Map(Object.entries({ ...(store ? commandLabelsOf(store) : commandLabels), ...commands }));
  const labelOf = (id: string) => messages.command(labels.get(id) ?? id, id);
  const textOf = (key: string) => messages.key(formatKey(key, apple));
  const known = [...labels.keys(), ...registered.split('\n')];
  const all = commandRows(known, bindings, originalBindings).filter(({ id }) => labels.get(id) !== null);
  const rows = filterRows(all, filter, labelOf, textOf).filter(({ changed }) => changed || !changedOnly);
  const active = Math.max(
    0,
    rows.findIndex(({ id }) => id === selectedId),
  );
  const row = rows[active];
  // Undo is offered only for as long as the keymap is the one that the change made.
  const shownNotice = notice?.after === JSON.stringify(keymap) ? notice : undefined;

  function apply(next: Keymap, text: string) {
    setDialog(undefined);
    setSelectedId(row?.id);
    setNotice({ text, before: keymap, after: JSON.stringify(next) });
    change(next);
  }

  /** For a button that its own click removes or disables. */
  function applyAndRefocus(next: Keymap, text: string) {
    (changedOnly ? filterField : addButton).current?.focus();
    apply(next, text);
  }

  return (
    <div role="group" aria-label={messages.label} data-scheme={scheme} {...usePart('shortcut-editor', props)} ref={ref}>
      <div className="rw-shortcut-row">
        <input
          ref={filterField}
          type="search"
          className="rw-field"
          aria-label={messages.filter}
          placeholder={messages.filter}
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
          onKeyDown={(event) => {
            if (event.nativeEvent.isComposing || !/^(Enter|Arrow(Up|Down)|Page)/.test(event.key)) return;
            event.preventDefault();
            if (row && event.key === 'Enter' && event.keyCode !== 229) setDialog('record');
            else setSelectedId(rows[indexAfterKey(event.key, active, rows.length) ?? active]?.id);
          }}
        />
        <button
          type="button"
          className="rw-button"
          aria-pressed={changedOnly}
          onClick={() => setChangedOnly(!changedOnly)}
        >
          {messages.changedOnly}
        </button>
        {names.length > 1 && (
          <select
            className="rw-field"
            aria-label={messages.scheme}
            value={names.indexOf(scheme)}
            onChange={(event) => switchTo(names[+event.target.value])}
          >
            {names.map((name, index) => (
              <option key={index} value={index}>
                {name === undefined ? messages.customScheme : messages.schemeName(name)}
              </option>
            ))}
          </select>
        )}
      </div>
      {row ? (
        <>
          <ListBox
            aria-label={messages.commands}
            active={active}
            onActivate={(index) => setSelectedId(rows[index]!.id)}
            onChoose={() => setDialog('record')}
            options={rows.map(({ id, keys, changed }) => (
              <>
                <span data-command={id}>{labelOf(id)}</span> {changed && <i className="rw-note">{messages.changed}</i>}{' '}
                <small>{keys.flatMap((key) => [' ', <kbd key={key}>{textOf(key)}</kbd>])}</small>
              </>
            ))}
          />
          <div className="rw-shortcut-row" role="group" aria-label={labelOf(row.id)} data-part="shortcut-keys">
            <div className="rw-shortcut-row">
              <b>{labelOf(row.id)}</b>
              {row.keys.length === 0 && <span className="rw-note">{messages.noKeys}</span>}
              {row.keys.map((key) => (
                <button
                  key={key}
                  type="button"
                  className="rw-button"
                  aria-label={messages.removeKey(textOf(key))}
                  title={messages.removeKey(textOf(key))}
                  onClick={() => applyAndRefocus(bindKey(keymap, key, undefined, apple), messages.removed(textOf(key)))}
                >
                  {textOf(key)}
                  <Icon path="m5 5 6 6m0-6-6 6" />
                </button>
              ))}
              {row.lost.map(
                (key) =>
                  bindings.has(key) && (
                    <p key={key} className="rw-note" data-invalid>
                      {messages.nowRuns(textOf(key), labelOf(bindings.get(key)!))}
                    </p>
                  ),
              )}
            </div>
            <button
              ref={addButton}
              type="button"
              className="rw-button"
              data-primary
              onClick={() => setDialog('record')}
            >
              {messages.addKey}
            </button>
            <button
              type="button"
              className="rw-button"
              disabled={!row.changed}
              onClick={() =>
                applyAndRefocus(
                  resetCommand(keymap, row.id, originalBindings, apple),
                  messages.wasReset(labelOf(row.id)),
                )
              }
            >
              {messages.reset}
            </button>
          </div>
        </>
      ) : (
        <div className="rw-field rw-list rw-note" role="status">
          {messages.noCommands}
        </div>
      )}
      <div className="rw-shortcut-row">
        <span role="status" className="rw-note">
          {shownNotice?.text}
        </span>
        {shownNotice && (
          <button
            type="button"
            className="rw-button"
            onClick={() => {
              filterField.current?.focus();
              change(shownNotice.before);
              setNotice(undefined);
            }}
          >
            {messages.undo}
          </button>
        )}
        <button type="button" className="rw-button" onClick={() => setDialog('json')}>
          {messages.json}
        </button>
        <button
          type="button"
          className="rw-button"
          disabled={!all.some(({ changed }) => changed)}
          onClick={() => {
            filterField.current?.focus();
            apply(original, messages.allReset);
          }}
        >
          {messages.resetAll}
        </button>
      </div>
      {dialog === 'record' && row && (
        <RecordKeyDialog
          {...{ bindings, apple, labelOf, textOf }}
          id={row.id}
          onAssign={(key) => apply(bindKey(keymap, key, row.id, apple), messages.nowRuns(textOf(key), labelOf(row.id)))}
          onClose={() => setDialog(undefined)}
        />
      )}
      {dialog === 'json' && (
        <KeymapJsonDialog
          keymap={keymap}
          onApply={(next) => apply(next, messages.applied)}
          onClose={() => setDialog(undefined)}
        />
      )}
    </div>
  );
});
