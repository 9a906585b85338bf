export type { MenuItem } from '../menu/menu.js';
export { ModelPositionStatus, OffsetStatus, SelectionStatus, ViewPositionStatus } from './caret-items.js';
export type { StatusProps } from './define-status.js';
export { EditableStatus, LanguageStatus, LineBreakStatus, OverwriteStatus, PendingKeysStatus } from './mode-items.js';
export { DefaultStatusItems, StatusBar, StatusSpacer, type StatusBarProps } from './status-bar.js';
export { StatusItem, type StatusItemProps } from './status-item.js';
export type { StatusBarMessages } from './status-messages.js';
export { useActiveStore } from './use-active-store.js';
