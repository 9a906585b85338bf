import { cellsIn } from '../../text/cells.js';
import { ifLoaded } from '../../text/page.js';
import { depthOf, isComment } from '../fold-scanner.js';
import type { Highlighting } from '../spec.js';
import { findShallowLine, HEADING } from './line-depths.js';
import type { LineSyntax } from './structure.js';

/** A run of lines under a header: the body of a statement or an element, a value of a key, a section. */
export interface Block {
  /** The first line of its header. */
  readonly line: number;
  /** Its last line, which is that of its closer if it has one. Absent where that is too far off or not in memory. */
  readonly lastLine?: number;
  /** The cells by which the header is indented. */
  readonly indent: number;
  /** The level of a section under a heading, whose lines are not indented. */
  readonly section?: number;
}

/** How many lines are tokenized for one answer. */
const MAX_INSPECTED_LINES = 1000;

/** The blocks whose header is above a line and whose end is not, outermost first. */
export function findBlocksAround(highlighter: Highlighting, tabSize: number, line: number): Block[] {
  const { doc, language, structure } = highlighter;
  const { decrease, increase, leftEdge } = language.indentation;
  let allowance = MAX_INSPECTED_LINES;

  const says = (rule: RegExp | undefined, { text }: LineSyntax) => !!rule && text.slice(0, 200).search(rule) >= 0;
  const isCode = (syntax: LineSyntax) =>
    !syntax.within && !isComment(syntax) && !says(leftEdge, syntax) && !(syntax.embedded && language.sections);
  const isCloser = (syntax: LineSyntax) =>
    /[)\]}]/.test(syntax.text[syntax.first]!) ||
    (syntax.closers[0]?.from === syntax.first && !syntax.closers[0].isImplied) ||
    (says(decrease, syntax) && !says(increase, syntax));
  /** Whether a line only ends a header that began above it: `) {`, `>`, or a brace on its own line. */
  function endsHeader({ at, syntax: { text, first } }: { at: number; syntax: LineSyntax }): boolean {
    const code = text.slice(first, first + 200).trimEnd();
    if (code !== '{') return /^(?:[)\]].*[{:]|>|>.*[{(])$/.test(code);
    const above = at > 0 && language.indentation.continuation && ifLoaded(() => structure.line(at - 1));
    return !!above && /[\w)>]/.test(above.text.trimEnd().slice(-1)) && !isComment(above);
  }

  /** The next line of code in a direction that is indented by at most `cells`. `null` at the document's edge. */
  function next(from: number, step: 1 | -1, cells: number) {
    for (let at: number | undefined = from; allowance-- > 0;) {
      at = findShallowLine(highlighter, tabSize, at + step, step, cells, line);
      if (at === undefined) break;
      if (at < 0 || at >= doc.lineCount) return null;
      const found = at;
      const syntax = ifLoaded(() => structure.line(found));
      if (!syntax) break;
      if (syntax.first < 0 || !isCode(syntax) || (cells === HEADING && !syntax.section)) continue;
      return { at, syntax, depth: depthOf(syntax, language, tabSize) };
    }
    return undefined;
  }

  function lastLineOf(header: number, depth: number, section: number | undefined, from: number): number | undefined {
    for (let found; (found = next(from, 1, section ? HEADING : Math.floor(depth))) !== undefined; from = found.at) {
      if (found) {
        const { syntax } = found;
        if (section ? syntax.section! > section : found.depth > depth) continue;
        if (!section && found.depth === depth && endsHeader(found)) continue;
        if (!section && found.depth === depth && isCloser(syntax)) return found.at;
      }
      let last = found?.at ?? doc.lineCount;
      // Comments before the next statement are that statement's.
      for (let syntax; last > header;) {
        const above = findShallowLine(highlighter, tabSize, last - 1, -1, Infinity, last);
        if (above === undefined || allowance-- <= 0 || !(syntax = ifLoaded(() => structure.line(above)))) return above;
        last = above;
        if (!isComment(syntax) || (!syntax.within && depthOf(syntax, language, tabSize) > depth)) break;
      }
      return last;
    }
    return undefined;
  }

  // A blank line or a comment is in the blocks of the code before it that have not ended.
  const own = next(line + 1, -1, Infinity);
  if (!own) return [];
  const headers: (Block & { depth: number })[] = [];
  let depth = own.at < line ? Infinity : own.depth + (isCloser(own.syntax) || endsHeader(own) ? 0.25 : 0);
  let section = own.at === line ? own.syntax.section : undefined;
  for (let at = line, found; section !== 1; at = found.at) {
    if (section) depth = 0;
    if (!(depth > 0 || language.sections) || !(found = next(at, -1, depth > 0 ? Math.ceil(depth) - 1 : HEADING))) break;
    const { syntax } = found;
    const indent = cellsIn(syntax.text.slice(0, syntax.first), tabSize);
    if (syntax.section ? syntax.section >= (section ?? Infinity) : found.depth >= depth) continue;
    if (endsHeader(found)) depth = found.depth + 0.25;
    else {
      [depth, section] = [found.depth, syntax.section];
      headers.push({ line: found.at, indent, section, depth });
    }
  }

  const blocks: Block[] = [];
  let from: number | undefined = line - 1;
  for (const { depth, ...header } of headers) {
    // An outer block ends no sooner than an inner one, so the text below is searched once.
    const lastLine: number | undefined =
      from === undefined ? undefined : lastLineOf(header.line, depth, header.section, from);
    from = lastLine === undefined ? undefined : Math.max(line, lastLine) - 1;
    if (lastLine === undefined || lastLine >= line) blocks.unshift({ ...header, lastLine });
  }
  return blocks;
}
