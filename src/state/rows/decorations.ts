import type { TextRange } from '../../text/positions.js';
import type { EditorState } from '../store/state.js';

/** How a stretch of text is drawn. A row is drawn again when one of these is no longer the same value. */
export interface TextStyle<Style = object> {
  readonly className?: string;
  /** CSS properties, as React's `style` takes them. */
  readonly style?: Style;
  /** Such as `title` or `data-*`. An `href` makes the text a link. */
  readonly attributes?: Readonly<Record<string, string | undefined>>;
  /** Set it to `false` if the width of the text stays as it is. That saves measuring the row. @default true */
  readonly resizes?: boolean;
  /** Draws it within the elements of other decorations, so that their backgrounds never hide its own. */
  readonly onTop?: boolean;
}

/** Gives the decorations that touch a stretch of text in view. It is asked at every frame, so it must be quick. */
export type DecorationSource<Style = object> = (
  state: EditorState,
  from: number,
  to: number,
) => readonly (TextRange & TextStyle<Style>)[];
