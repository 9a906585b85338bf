import type { TextRange } from '../text/positions.js';
import { createFoldScanner, type FoldSpan } from './fold-scanner.js';
import type { Highlighting } from './spec.js';
import { GuardedTokenizer } from './line-tokens.js';

/** How far from a line the ends of its span are looked for. */
export const MAX_SPAN_LINES = 100_000;

/** One span for each line that starts any: the one that reaches furthest down and, of those, the innermost. */
export function spansByLine(spans: readonly FoldSpan[]): Map<number, FoldSpan> {
  const best = new Map<number, FoldSpan>();
  for (const span of spans) {
    if (span.line >= 0 && span.lastLine > (best.get(span.line)?.lastLine ?? 0)) best.set(span.line, span);
  }
  return best;
}

/**
 * The span that starts on a line or, with `around`, the innermost that holds the line and passes that test.
 * Costs the length of the span, which does not start above `firstLine`.
 */
export function findFoldSpan(
  highlighter: Highlighting,
  tabSize: number,
  line: number,
  around?: (span: FoldSpan) => boolean,
  firstLine = 0,
): FoldSpan | undefined {
  const { doc, language } = highlighter;
  for (let reach = 0; reach < MAX_SPAN_LINES; reach = reach * 4 + 64) {
    const { spans, openers, headings, feed } = createFoldScanner(doc, language, tabSize);
    const holdsLine = (start: { line: number }) => start.line >= 0 && start.line <= line;
    const end = Math.min(doc.lineCount, line + MAX_SPAN_LINES);
    let found: FoldSpan[] = [];
    for (let at = Math.max(firstLine, line - reach); at < end; at++) {
      feed(at, () => highlighter.tokens(at));
      const ended = spans.splice(0).filter((span) => holdsLine(span) && span.lastLine >= line);
      found = found.concat(around ? ended.filter(around) : ended);
      if (at >= line && ((reach && found[0]) || !(openers.some(holdsLine) || headings.some(holdsLine)))) break;
    }
    const [span] = spansByLine(found).values();
    if (span || !around || reach >= line - firstLine) return span;
  }
  return undefined;
}

/**
 * Scans a whole document, `count` lines at each call. The call that reaches its end gives all its spans. The lines
 * within the `skipped` ranges, which are in order of their starts, are taken to close whatever they open.
 */
export function scanFoldSpans({ doc, language }: Highlighting, tabSize: number, skipped: readonly TextRange[] = []) {
  const { spans, feed } = createFoldScanner(doc, language, tabSize);
  // The highlighter reports a faulty tokenizer.
  const tokenizer = new GuardedTokenizer(language, () => {});
  let state = tokenizer.startState();
  let line = 0;
  let passed = 0;
  return (count: number): FoldSpan[] | undefined => {
    for (; count-- > 0 && line < doc.lineCount;) {
      feed(line, (text, length) => {
        const { tokens, end } = tokenizer.tokenizeLine(text, length, state);
        state = end;
        return tokens;
      });
      const end = doc.lineEnd(line++);
      for (let range; (range = skipped[passed]) && range.from <= end; passed++) {
        line = Math.max(line, doc.lineAt(range.to));
      }
    }
    return line < doc.lineCount ? undefined : [...spansByLine(spans).values()];
  };
}
