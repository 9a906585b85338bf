import type { TextRange } from '../text/positions.js';
import { createFoldScanner, type FoldSpan } from './fold-scanner.js';
import type { Highlighting } from './spec.js';
import { findBlocksAround } from './structure/blocks.js';

/** How far from a line the ends of its span are looked for. */
const MAX_SPAN_LINES = 100_000;

/** How far above a line every span is found, however it is indented. */
const NEAR_LINES = 1400;

type SpanTest = (span: FoldSpan) => boolean;

/** One span for each line that starts any: the one that reaches furthest down and, of those, the innermost. */
function spansByLine(spans: readonly FoldSpan[]): Map<number, FoldSpan> {
  const best = new Map<number, FoldSpan>();
  for (const span of spans) {
    if (span.line >= 0 && span.lastLine > (best.get(span.line)?.lastLine ?? 0)) best.set(span.line, span);
  }
  return best;
}

/** The span of `findFoldSpan`, among those that start from `first` on. */
function scanForSpan(highlighter: Highlighting, tabSize: number, first: number, line: number, test?: SpanTest) {
  const { doc, language, structure } = highlighter;
  const { spans, unfinished, feed } = createFoldScanner(doc, language, tabSize);
  const holdsLine = (start: number) => start >= 0 && start <= line;
  const end = Math.min(doc.lineCount, line + MAX_SPAN_LINES);
  const found: FoldSpan[] = [];
  for (let at = first; at < end; at++) {
    feed(at, structure.line(at));
    for (const span of spans.splice(0)) {
      if (holdsLine(span.line) && span.lastLine >= line && (!test || test(span))) found.push(span);
    }
    if (at >= line && ((first < line && found[0]) || !unfinished(true).some(holdsLine))) break;
  }
  return spansByLine(found).values().next().value;
}

/**
 * The span that starts on a line or, with `around`, the innermost that holds the line and passes that test.
 * Costs the length of the span, which does not start above `firstLine`.
 */
export function findFoldSpan(
  highlighter: Highlighting,
  tabSize: number,
  line: number,
  around?: SpanTest,
  firstLine = 0,
): FoldSpan | undefined {
  for (let reach = 0; reach <= NEAR_LINES; reach = reach * 4 + 64) {
    const span = scanForSpan(highlighter, tabSize, Math.max(firstLine, line - reach), line, around);
    if (span || !around || reach >= line - firstLine) return span;
  }
  // Further up, only the headers that indentation points to are tried, so that flat text is not read to its top.
  for (const block of findBlocksAround(highlighter, tabSize, line).reverse()) {
    const span = block.line >= firstLine && scanForSpan(highlighter, tabSize, block.line, line, around);
    if (span) return span;
  }
  return undefined;
}

/**
 * Scans a whole document, `count` lines at each call. The call that reaches its end gives all its spans. The lines
 * within the `skipped` ranges, which are in order of their starts, are taken to close whatever they open.
 */
export function scanFoldSpans(
  { doc, language, structure }: Highlighting,
  tabSize: number,
  skipped: readonly TextRange[] = [],
) {
  const { spans, feed } = createFoldScanner(doc, language, tabSize);
  const read = structure.fromTop();
  let line = 0;
  let passed = 0;
  return (count: number): FoldSpan[] | undefined => {
    for (; count-- > 0 && line < doc.lineCount;) {
      feed(line, read(line));
      const end = doc.lineEnd(line++);
      for (let range; (range = skipped[passed]) && range.from <= end; passed++) {
        line = Math.max(line, doc.lineAt(range.to));
      }
    }
    return line < doc.lineCount ? undefined : [...spansByLine(spans).values()];
  };
}
