import { cellsIn } from '../text/cells.js';
import type { TextRange } from '../text/positions.js';
import type { Rope } from '../text/rope.js';
import { isLiteral } from './brackets.js';
import type { LineSyntax, Mark } from './structure/structure.js';
import type { LanguageSyntax } from './syntax.js';

/** The text that folding would hide, and the lines of its ends. `line` is -1 if it starts above what was scanned. */
export interface FoldSpan extends TextRange {
  readonly line: number;
  readonly lastLine: number;
}

/** The end of a line. */
interface LineEnd {
  readonly line: number;
  readonly from: number;
}

/** A line that may head an indented block or a section. */
interface Header extends LineEnd {
  readonly depth: number;
  /** The last comment that is indented under it. */
  comment?: LineEnd;
}

/** How many unclosed openers a closer may pass over to find its own. */
const MAX_SKIPPED = 64;

const ONLY_CLOSERS = /^[\s)\]},;]*$/;

const ABOVE: LineEnd = { line: -1, from: -1 };

/** Whether a line holds nothing but a comment. */
export function isComment({ tokens, first }: LineSyntax): boolean {
  return !!tokens[0] && tokens.every(({ to, kind }) => to <= first || kind.endsWith('omment'));
}

/** Orders lines by their indentation. An item of a list may stand at its key's, and is still inside it. */
export function depthOf({ text, first }: LineSyntax, { indentation }: LanguageSyntax, tabSize: number): number {
  const isItem = indentation.item && `${text.slice(first, first + 8)} `.search(indentation.item) === 0;
  return cellsIn(text.slice(0, first), tabSize) + (isItem ? 0.5 : 0);
}

/** The column at which the literal that a line begins in has only its closing sign left, or -1 for the line's end. */
function literalEnd({ text, tokens, within, embedded }: LineSyntax, language: LanguageSyntax): number {
  const column = tokens.find(({ kind }) => !isLiteral(kind))?.from ?? text.length;
  const literal = text.slice(0, column).trimEnd();
  if (within === 'string') return literal ? literal.length - /["'`]{0,3}$/.exec(literal.slice(-3))![0].length : -1;
  return within ? literal.indexOf((embedded ?? language).blockComment?.[1] ?? '\n') : -1;
}

/** Finds the spans of a language in lines that are fed to it in order. It can start at any line. */
export function createFoldScanner(doc: Rope, language: LanguageSyntax, tabSize: number) {
  const { folding } = language;
  const spans: FoldSpan[] = [];
  const openers: (LineEnd & { closer: string; inTag?: boolean; isVoid?: boolean })[] = [];
  const headers: Header[] = [];
  const sections: Header[] = language.sections ? [{ ...ABOVE, depth: Infinity }] : [];
  /** The string, comment or fence that the last line began in. */
  let literal: FoldSpan | undefined;
  /** The last line that is not blank, and the last that is not a comment either. */
  let previous = ABOVE;
  let lastCode = ABOVE;

  const folds = ({ closer }: Mark) =>
    folding.includes(closer.length > 1 || (closer === '>' && language.tags) ? 'tags' : 'brackets');

  function close(mark: Mark, start: number, line: number): void {
    const top = openers.at(-1);
    let { closer } = mark;
    if (mark.isImplied) return void (top?.closer === closer && openers.pop());
    if (top?.inTag && closer.endsWith('>')) {
      top.inTag = false;
      if (closer === '>' && !top.isVoid) return;
      closer = top.closer;
    } else if (closer.endsWith('>') && top?.closer !== closer) return;
    const index = openers.slice(-MAX_SKIPPED).findLastIndex((opener) => opener.closer === closer);
    const [opener = ABOVE] = index < 0 ? [] : openers.splice(Math.max(0, openers.length - MAX_SKIPPED) + index);
    spans.push({ from: opener.from, to: start + mark.from, line: opener.line, lastLine: line });
  }

  /** Ends the blocks or sections that a line of this depth is no part of. */
  function endAt(open: Header[], depth: number): void {
    while ((open.at(-1)?.depth ?? -1) >= depth) {
      const { from, line, comment = ABOVE } = open.pop()!;
      const last = comment.line > lastCode.line ? comment : lastCode;
      if (line < last.line) spans.push({ from, to: last.from, line, lastLine: last.line });
    }
  }

  function followLiteral(syntax: LineSyntax | undefined, start: number, here: LineEnd): void {
    const kind = syntax?.embedded && folding.includes('strings') ? 'string' : syntax?.within;
    if (syntax && kind && folding.includes(`${kind}s`)) {
      const column = kind === syntax.within ? literalEnd(syntax, language) : -1;
      const { line, from } = literal ?? previous;
      literal = { line, from, to: column < 0 ? here.from : start + column, lastLine: here.line };
    } else if (literal) {
      spans.push(literal);
      literal = undefined;
    }
  }

  function followIndentation(syntax: LineSyntax, here: LineEnd): void {
    const byIndentation = folding.includes('indentation');
    if (syntax.within) {
      if (lastCode === previous) lastCode = here;
      return;
    }
    const depth = byIndentation ? depthOf(syntax, language, tabSize) : 0;
    if (isComment(syntax)) {
      for (const header of headers.slice(-MAX_SKIPPED)) if (header.depth < depth) header.comment = here;
      return;
    }
    // In brackets a line may stand anywhere, and ends no block that the bracket is in.
    const bracketLine = language.indentation.layout === 'offside' ? (openers.at(-1)?.line ?? -1) : -1;
    const around = bracketLine < 0 ? undefined : headers.findLast(({ line }) => line < bracketLine);
    if (byIndentation && !(around && around.depth >= depth)) {
      endAt(headers, depth);
      if (depth > 0 && !headers[0]) headers.push({ ...ABOVE, depth: Math.max(0, depth - 1) });
      if (!(syntax.closers[0] && ONLY_CLOSERS.test(syntax.text)))
        headers.push({ line: here.line, from: here.from, depth });
    }
    if (syntax.section) {
      endAt(sections, syntax.section);
      sections.push({ ...here, depth: syntax.section });
    }
    lastCode = here;
  }

  function feed(line: number, syntax: LineSyntax): void {
    if (syntax.first >= 0) {
      const start = doc.lineStart(line);
      const here = { line, from: doc.lineEnd(line) };
      followLiteral(syntax, start, here);
      followIndentation(syntax, here);
      for (const mark of syntax.closers) if (folds(mark)) close(mark, start, line);
      for (const mark of syntax.openers) {
        const { closer, inTag, isVoid } = mark;
        if (folds(mark)) openers.push({ closer, inTag, isVoid, line, from: inTag ? here.from : start + mark.to });
      }
      previous = here;
    }
    if (line < doc.lineCount - 1) return;
    followLiteral(undefined, 0, previous);
    endAt(headers, 0);
    endAt(sections, 0);
  }

  /** The first lines of the spans that are still open. `includePossible` adds lines that may yet start a span. */
  function unfinished(includePossible = false): number[] {
    const blocks = headers.filter((header) => header.line < lastCode.line);
    const starts = [...openers, ...blocks, ...sections, ...(literal ? [literal] : [])];
    return (includePossible ? [...starts, previous, lastCode] : starts).map(({ line }) => line);
  }

  return { spans, feed, unfinished };
}
