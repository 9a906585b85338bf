import type { HTMLAttributes, ReactNode } from 'react';
import type { EditorStore } from '../../state/store/store-types.js';
import type { ThemeInput } from '../../theme/theme.js';
import type { MessageOverrides } from '../../view/react/messages.js';
import type { Whitespace } from '../../view/frame/runs.js';
import type { Settings } from '../../view/react/use-settings.js';
import type { FileProps } from './use-file.js';
import type { InspectorProps } from './use-inspectors.js';
import type { ValueProps } from './use-value.js';

type RootAttributes = Omit<HTMLAttributes<HTMLDivElement>, 'onChange' | 'onError' | 'defaultValue' | 'children'>;

/** `id`, `tabIndex`, `inputMode`, `enterKeyHint` and `aria-*` go to the textbox, and other DOM props to the root. */
export interface CodeEditorProps extends Settings, ValueProps, FileProps, InspectorProps, RootAttributes {
  /** The store to show. Without it, and without a text of its own, the editor shows the nearest provider's. */
  store?: EditorStore;
  /** `light`, `dark`, `auto`, `high-contrast`, `classic`, or an object that extends one of them. @default 'light' */
  theme?: ThemeInput;
  /** Replaces any of the strings that the editor and its parts show. */
  messages?: MessageOverrides;
  /** Gives this editor carets of its own, where several show one store. @default false */
  ownSelection?: boolean;
  /** Keeps the view at the end as text arrives, until the user scrolls up, and polls an open file. @default false */
  follow?: boolean;
  /** Shown while the document is empty. */
  placeholder?: string;
  /** Shows spaces, tabs and line breaks, or those that are named. @default false */
  showWhitespace?: boolean | Whitespace;
  /** The columns after which a vertical line is drawn. */
  columnGuides?: readonly number[];
  /** Draws a line down each indented block, and marks that of the caret's block. @default false */
  indentGuides?: boolean;
  /** Tints the line of the caret. @default true, unless `singleLine` */
  highlightCurrentLine?: boolean;
  /** An editor that is given no height is as high as its text, but at least this many rows. @default 1 */
  minRows?: number;
  /** An editor that is given no height is at most this many rows high. @default 30 */
  maxRows?: number;
  /** The name under which a form submits the text. */
  name?: string;
  /** The id of the form, for an editor that stands outside it. */
  form?: string;
  /** A form refuses to submit while the text is empty. @default false */
  required?: boolean;
  /** Takes the focus on mounting. @default false */
  autoFocus?: boolean;
  /** Margins, bars and other parts. Without any, the editor shows line numbers; `null` shows nothing. */
  children?: ReactNode;
}
