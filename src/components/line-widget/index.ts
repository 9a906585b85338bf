export { LineWidget, type LineWidgetProps } from './line-widget.js';
