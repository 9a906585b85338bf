import { cellsIn } from '../text/cells.js';
import type { TextRange } from '../text/positions.js';
import type { Rope } from '../text/rope.js';
import { MAX_COLORED_LENGTH } from './line-tokens.js';
import type { LanguageSpec } from './spec.js';
import type { Token } from './tokenizer.js';

/** The text that folding would hide, and the lines of its ends. `line` is -1 if it starts above what was scanned. */
export interface FoldSpan extends TextRange {
  readonly line: number;
  readonly lastLine: number;
}

interface Opener {
  /** The text that closes it. */
  readonly closer: string;
  readonly line: number;
  from: number;
  /** An element whose start tag has yet to end. */
  inTag?: boolean;
}

/** How many unclosed openers a closer may pass over to find its own. */
const MAX_SKIPPED = 64;

const VOID_ELEMENT = /^<\/(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;

/** Finds the spans of a language in lines that are fed to it in order. It can start at any line. */
export function createFoldScanner(doc: Rope, language: LanguageSpec, tabSize: number) {
  const { folding, brackets, blockComment, lineComment } = language;
  /** In the order of their ends. */
  const spans: FoldSpan[] = [];
  const openers: Opener[] = [];
  /** The lines that may head an indented block that has not ended. */
  const headings: { indent: number; line: number; from: number }[] = [];
  const closerOf = new Map(folding.includes('brackets') ? brackets : []);
  const closers = new Set(closerOf.values());
  let lastLine = -1;
  let lastEnd = 0;

  function close(closer: string, to: number, line: number) {
    const index = openers.slice(-MAX_SKIPPED).findLastIndex((opener) => opener.closer === closer);
    const [opener = { line: -1, from: -1 }] =
      index < 0 ? [] : openers.splice(Math.max(0, openers.length - MAX_SKIPPED) + index);
    if (opener.line < line) spans.push({ from: opener.from, to, line: opener.line, lastLine: line });
  }

  /** Ends the indented blocks that a line of this indentation is no part of. */
  function dedent(indent: number) {
    while ((headings.at(-1)?.indent ?? -1) >= indent) {
      const { from, line } = headings.pop()!;
      if (line < lastLine) spans.push({ from, to: lastEnd, line, lastLine });
    }
  }

  function feed(line: number, tokensOf: (text: string, length: number) => readonly Token[]) {
    const [start, end] = [doc.lineStart(line), doc.lineEnd(line)];
    const text = doc.slice(start, Math.min(end, start + MAX_COLORED_LENGTH));
    const tokens = tokensOf(text, end - start);
    const indentation = text.search(/\S/);
    // A comment or the rest of a string at the left edge does not end a block.
    if (indentation >= 0 && folding.includes('indentation') && !/omment|string/.test(tokens[0]!.kind)) {
      const indent = cellsIn(text.slice(0, indentation), tabSize);
      dedent(indent);
      if (indent > 0 && !headings[0]) headings.push({ indent: indent - 1, line: -1, from: -1 });
      headings.push({ indent, line, from: end });
      [lastLine, lastEnd] = [line, end];
    }
    for (const { from, to, kind } of text.length < end - start ? [] : tokens) {
      if (kind === 'comment' || kind === 'docComment') {
        if (!blockComment || !folding.includes('comments')) continue;
        const [open, closer] = blockComment;
        const comment = text.slice(from, to).trimEnd();
        const isOpen = () => openers.at(-1)?.closer === closer;
        if (!isOpen() && comment.startsWith(open)) openers.push({ closer, line, from: end });
        if (comment.endsWith(closer) && (isOpen() || !lineComment || !comment.startsWith(lineComment))) {
          close(closer, start + from + comment.length - closer.length, line);
        }
      } else if (kind === 'tag' && folding.includes('tags')) {
        for (const { 0: sign, index } of text.slice(from, to).matchAll(/<\/?|\/?>/g)) {
          const at = from + index;
          const top = openers.at(-1);
          const closer = `</${/^[^\s/<>]*/.exec(text.slice(at + sign.length))![0]}`;
          if (sign === '<') openers.push({ closer, line, from: end, inTag: true });
          else if (sign === '</') close(closer, start + at, line);
          else if (top?.inTag) {
            const isVoid = language.name !== 'xml' && VOID_ELEMENT.test(top.closer);
            if (sign === '/>' || isVoid) close(top.closer, start + at, line);
            else if (top.line === line) top.from = start + at + 1;
            top.inTag = false;
          }
        }
      } else if (closers.size > 0 && kind !== 'string' && kind !== 'regex' && kind !== 'escape') {
        for (let at = from; at < to; at++) {
          const closer = closerOf.get(text[at]!);
          if (closer) openers.push({ closer, line, from: start + at + 1 });
          else if (closers.has(text[at]!)) close(text[at]!, start + at, line);
        }
      }
    }
    if (line === doc.lineCount - 1) dedent(0);
  }

  return { spans, openers, headings, feed };
}
