import { cellsIn } from '../../text/cells.js';
import { deeper, leadingSpace, type IndentStyle } from '../indentation.js';
import type { LanguageSyntax } from '../syntax.js';
import { codeOf, matches } from './code-text.js';
import type { Indenter } from './indenter.js';
import { layoutOf } from './scope.js';
import { itemWidth } from './statement-indent.js';
import type { ReadLine, SyntaxReader } from './syntax-reader.js';

/** Elements whose blanks are content. */
const VERBATIM = /^<\/(?:pre|textarea)$/;

/** An indentation that the lines above have, and what it becomes. */
interface Level {
  readonly cells: number;
  readonly indent: string;
}

/** Gives lines their indentation one after the other, without changing what the text means. */
export class Reindenter {
  private readonly indenter: Indenter;
  private readonly reader: SyntaxReader;
  private readonly language: LanguageSyntax;
  private readonly style: IndentStyle;
  private levels: Level[] = [];
  /** How the last line moved that did not begin in a literal. */
  private shift = { old: '', indent: '' };
  private lacksBody = false;

  constructor(indenter: Indenter, reader: SyntaxReader, language: LanguageSyntax, style: IndentStyle) {
    this.indenter = indenter;
    this.reader = reader;
    this.language = language;
    this.style = style;
  }

  /** Whether a block has moved whose further lines must follow it. */
  get isMidway(): boolean {
    return (
      layoutOf(this.language) === 'offside' && this.levels.some(({ cells, indent }) => cells !== this.cells(indent))
    );
  }

  /** Takes in the next line, and returns its indentation. Unless `mayMove`, that is the one it has. */
  next(line: ReadLine, mayMove: boolean): string {
    const old = leadingSpace(line.text);
    if (line.first < 0) return mayMove && !line.within && !this.indenter.isInside(VERBATIM) ? '' : old;
    if (line.within) {
      const indent = mayMove ? this.inLiteral(line, old) : old;
      this.indenter.feed(line, indent);
      return indent;
    }
    const language = line.embedded ?? this.language;
    const layout = layoutOf(language);
    const placement = this.indenter.place(line);
    const isKept = !mayMove || layout === 'fixed' || this.indenter.isInside(VERBATIM);
    let indent = isKept ? old : placement.indent;
    if (layout === 'offside' && !this.indenter.scope.opener && placement.reason !== 'wrapped') {
      indent = this.byLevel(line, language, old, isKept);
    }
    this.shift = { old, indent };
    this.indenter.feed(line, indent);
    return indent;
  }

  /** A comment, or a text block that its indentation delimits, moves with its first line. Any other string stays. */
  private inLiteral(line: ReadLine, old: string): string {
    const { shift } = this;
    if (line.within === 'string' && this.reader.literalAt(line.start, '')) return old;
    if (line.within === 'comment' && /^\*(?:[\s/]|$)/.test(line.text.slice(line.first))) return `${shift.indent} `;
    return old.startsWith(shift.old) ? shift.indent + old.slice(shift.old.length) : old;
  }

  /** Where indentation makes the blocks, a line stays in its block and only the width of the steps changes. */
  private byLevel(line: ReadLine, { indentation }: LanguageSyntax, old: string, isKept: boolean): string {
    const cells = this.cells(old);
    const code = codeOf(line);
    const levels = this.levels.filter((level) => level.cells <= cells);
    const outer = levels.at(-1);
    let indent = !outer ? old : outer.cells === cells ? outer.indent : deeper(outer.indent, this.style);
    if (isKept) indent = old;
    if (code === '') return indent;
    // A header must have a body, so the line after one that has none is meant as that.
    if (this.lacksBody && !isKept && outer?.cells === cells && outer === this.levels.at(-1)) {
      this.lacksBody = false;
      if (!matches(indentation.increase, code)) return deeper(indent, this.style);
    }
    if (outer?.cells !== cells) levels.push({ cells, indent });
    const signs = code.slice(line.first, line.first + itemWidth(indentation, code));
    for (const { 0: sign, index } of signs.matchAll(/\S+ +/g)) {
      const width = index + sign.length;
      levels.push({ cells: cells + width, indent: indent + ' '.repeat(width) });
    }
    this.levels = levels;
    this.lacksBody = !indentation.item && !line.openers[0] && matches(indentation.increase, code);
    return indent;
  }

  private cells(indent: string): number {
    return cellsIn(indent, this.style.tabSize);
  }
}
