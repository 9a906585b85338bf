import type { Block } from '../../language/structure/blocks.js';
import { blocksAround } from '../../state/folding/blocks.js';
import type { EditorState } from '../../state/store/state.js';
import type { Rope } from '../../text/rope.js';
import type { Frame } from '../editor-view.js';

/** A block without its end, which an edit below may move. */
export type Header = Omit<Block, 'lastLine'>;

type Known = Pick<EditorState, 'language' | 'options'> & { readonly lines: Map<number, Header[]> };

const known = /* @__PURE__ */ new WeakMap<Rope, Known>();
const MAX_KNOWN_LINES = 200;

/** As `blocksAround`, for a part that asks at every frame. Answers last through edits below their lines. */
export function headersAbove({ state, change }: Pick<Frame, 'state' | 'change'>, line: number): Header[] {
  const { doc, language, options, highlighter } = state;
  // An answer may change as pages arrive, and while colours are still guessed.
  if (doc.paged) return blocksAround(state, line);
  let answers = known.get(doc);
  if (answers?.language !== language || answers.options !== options || answers.lines.size > MAX_KNOWN_LINES) {
    const earlier = answers ? undefined : change && known.get(change.before);
    const edited =
      earlier?.language === language && earlier.options === options ? doc.lineAt(change!.section(0).from ?? 0) : 0;
    const kept = [...(earlier?.lines ?? [])].filter(([other]) => other < edited);
    known.set(doc, (answers = { language, options, lines: new Map(kept) }));
  }
  const headers = answers.lines.get(line) ?? blocksAround(state, line);
  if (!highlighter.pending) answers.lines.set(line, headers);
  return headers;
}
