import { pendingKeysField } from '../../commands/key-layers.js';
import { formatKey } from '../../commands/keys.js';
import { setLineBreak } from '../../state/editing/set-line-break.js';
import { isEditable } from '../../state/editing/transaction.js';
import type { LineBreak } from '../../text/line-breaks.js';
import { defineStatus } from './define-status.js';

/** The keys of a chord that have been pressed so far. Otherwise it is hidden. */
export const PendingKeysStatus = /* @__PURE__ */ defineStatus(
  'PendingKeysStatus',
  'pending-keys-status',
  (state) => pendingKeysField.read(state),
  (keys, messages) => ({ children: keys && messages.pendingKeys(formatKey(keys)), role: 'status' }),
);

/** Insert or overwrite. A click switches. */
export const OverwriteStatus = /* @__PURE__ */ defineStatus(
  'OverwriteStatus',
  'overwrite-status',
  (state) => (state.overwrite ? 'overwrite' : 'insert'),
  (mode, messages, store) => ({
    children: messages[mode],
    label: messages.overwriteLabel,
    'data-state': mode,
    onActivate: () => store.run('toggleOverwrite'),
  }),
);

/** Editable, read-only or disabled. That is the app's to decide, so the item switches nothing. */
export const EditableStatus = /* @__PURE__ */ defineStatus(
  'EditableStatus',
  'editable-status',
  ({ options }) => (options.disabled ? 'disabled' : options.readOnly ? 'readOnly' : 'editable'),
  (mode, messages) => ({
    children: messages[mode],
    secondary: mode === 'editable',
    'data-state': mode === 'readOnly' ? 'read-only' : mode,
  }),
);

/** The name of the language. */
export const LanguageStatus = /* @__PURE__ */ defineStatus(
  'LanguageStatus',
  'language-status',
  (state) => state.language,
  ({ name, label }, messages) => ({
    children: messages.language(label),
    label: messages.languageLabel,
    'data-language': name,
  }),
);

/** The document's line break, with a menu that converts it where the user may edit. */
export const LineBreakStatus = /* @__PURE__ */ defineStatus(
  'LineBreakStatus',
  'line-break-status',
  (state) => `${state.lineBreak} ${isEditable(state)}`,
  (_, messages, store) => {
    const state = store.getState();
    const choice = (lineBreak: LineBreak) => ({
      label: messages[lineBreak],
      detail: messages[`${lineBreak}Detail`],
      checked: lineBreak === state.lineBreak,
      onSelect() {
        setLineBreak(store, lineBreak, 'replace');
        store.focus();
      },
    });
    return {
      children: messages[state.lineBreak],
      label: messages.lineBreakLabel,
      'data-state': state.lineBreak,
      menu: isEditable(state) ? (['lf', 'crlf', 'cr'] as const).map(choice) : undefined,
    };
  },
);
