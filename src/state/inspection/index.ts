export { addInspector, type InspectionOptions } from './add-inspector.js';
export { isInspecting, type Finding, type InspectionSnapshot, type Inspector } from './inspector.js';
export { jsonInspector } from './json-inspector.js';
export {
  bookmarkKind,
  breakpointKind,
  defineLineMarkKind,
  markedLines,
  setMarkedLines,
  toggleLineMark,
  type LineMarkKind,
} from './line-marks.js';
export { onRangesChange, type RangesEvent } from './range-events.js';
export { createTodoInspector, todoInspector } from './todo-inspector.js';
