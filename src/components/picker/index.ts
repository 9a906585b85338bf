export type { PickerItem } from './filter-items.js';
export { Picker, type PickerMessages, type PickerProps } from './picker.js';
