export { InlineWidget, type InlineWidgetProps } from './inline-widget.js';
