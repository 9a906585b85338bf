import { cellsIn } from '../../text/cells.js';
import { leadingSpace, shallower, type IndentStyle } from '../indentation.js';
import type { LanguageSyntax } from '../syntax.js';
import { clipped, codeOf, matches } from './code-text.js';
import { isMarkup, layoutOf, rulesIn, type Scope } from './scope.js';
import { branchIndent, continues, endIndent, nextIndent, questionsAfter, wrappedIndent } from './statement-indent.js';
import type { LineSyntax, Mark } from './structure.js';

/** Only so many of the innermost scopes are kept. */
const MAX_SCOPES = 100;

/** What stands before a block's brace on a further line of its header. */
const HEADER_TAIL = /^(?:extends|implements|throws|permits|where|:(?! *[{[(])(?=.*\)\s*\{$))|^[^([{]*\bthrows\b/;
const CONDITION =
  /^\s*(?:\} *)?(?:(?:else|export|public|pub|abstract|default) +)*(?:if|for|while|switch|class|interface|struct|impl|fn|func)\b/;

/** Why a line has its indentation. A `closer` or a `branch` has its place whatever the user made of the line. */
export interface Placement {
  readonly indent: string;
  readonly reason?: 'closer' | 'branch' | 'wrapped';
}

/** Follows what is open through lines that are fed to it in order, from any line on, and places the next line. */
export class Indenter {
  private readonly language: LanguageSyntax;
  private readonly style: IndentStyle;
  private scopes: Scope[];
  /** The indentation of the last line, if that held only a comment. */
  private commentIndent: string | undefined;

  constructor(language: LanguageSyntax, style: IndentStyle) {
    this.language = language;
    this.style = style;
    this.scopes = [{ language, base: '', header: '', outline: [] }];
  }

  copy(): Indenter {
    return Object.assign(new Indenter(this.language, this.style), this, { scopes: [...this.scopes] });
  }

  /** The innermost. */
  get scope(): Scope {
    return this.scopes.at(-1)!;
  }

  isInside(closer: RegExp): boolean {
    return this.scopes.some(({ opener }) => opener && !opener.inTag && closer.test(opener.closer));
  }

  /** Where a line goes if it comes next. A branch goes no deeper than `maxCells`. */
  place(line: LineSyntax, maxCells = Infinity): Placement {
    const { scope, style } = this;
    const language = line.embedded ?? this.language;
    const rules = rulesIn(scope, language);
    const code = codeOf(line);
    const [closer] = this.closersOf(line, code);
    if (closer && closer.from === line.first) {
      const index = this.indexOf(closer, language, line.text.length === closer.to);
      if (index > 0) return { indent: this.scopes[index]!.base, reason: 'closer' };
      // Its opener is above all that was read.
      if (!scope.opener && !closer.isImplied && layoutOf(language) !== 'fixed') {
        return { indent: shallower(scope.outline[0]?.indent ?? '', style), reason: 'closer' };
      }
    }
    if (matches(rules.leftEdge, code)) return { indent: '' };
    const branch = branchIndent(scope, rules, code, maxCells);
    if (branch !== undefined) return { indent: branch, reason: 'branch' };
    if (matches(rules.decrease, code)) return { indent: endIndent(scope, rules, style) };
    if (continues(scope, rules, code)) return { indent: wrappedIndent(scope, rules, code, style), reason: 'wrapped' };
    return { indent: this.commentIndent ?? nextIndent(scope, rules, style) };
  }

  /** Takes in the next line, as if it had `indent`. */
  feed(line: LineSyntax, indent = leadingSpace(line.text)): void {
    if (line.first < 0) return;
    const language = line.embedded ?? this.language;
    const code = codeOf(line);
    if (code === '') {
      if (!line.within) this.commentIndent = indent;
      return;
    }
    // A directive stands apart from the code around it, unless it has further lines.
    if (!line.within && matches(language.indentation.leftEdge, code) && !code.endsWith('\\')) return;
    if (line.within === 'comment') indent = this.commentIndent ?? indent;
    this.commentIndent = undefined;
    const hasBrackets = layoutOf(language) !== 'fixed';
    const closers = hasBrackets ? this.closersOf(line, code) : [];
    if (this.scope.opener?.closer === '>' && !closers[0] && indent.length <= this.scope.base.length) this.scopes.pop();

    const startsWithCloser = closers[0]?.from === line.first && this.indexOf(closers[0], language) > 0;
    let base = indent;
    if (line.within === 'string') base = this.scope.last?.indent ?? this.scope.base;
    else if (!startsWithCloser) base = this.beginLine(language, code, indent);
    let from = line.first;
    for (const closer of closers) {
      const index = this.indexOf(closer, language);
      if (index <= 0) continue;
      const closed = this.scopes[index]!;
      this.scopes.length = index;
      [base, from] = [closed.base, closer.from];
      if (closer.closer === '>' && closed.opener!.inTag && !closed.opener!.isVoid) {
        this.scopes.push({ ...closed, opener: { ...closed.opener!, inTag: false }, outline: [], last: undefined });
      }
    }
    const start = from;
    const owner = this.scope;
    const header = clipped((owner.outline.at(-1)?.code ?? '') + code.slice(start));
    const openers = hasBrackets ? this.openersOf(line, code, language) : [];
    // The middle of a string says nothing of its statement.
    if (!line.within || /[^\s_]/.test(code)) this.extendStatement(code.slice(start, openers[0]?.to));
    if (openers[0]?.closer === '}' && this.endsHeader(owner, header)) base = owner.outline.at(-1)!.indent;
    for (const opener of openers) {
      const aligned = this.alignment(line, code, opener, language, indent);
      const text = opener === openers.at(-1) && opener.to === code.length ? header : code.slice(opener.from, opener.to);
      this.scopes.push({ opener, language, base, header: text, aligned, outline: [] });
    }
    if (this.scopes.length > MAX_SCOPES) this.scopes.splice(1, this.scopes.length - MAX_SCOPES);
  }

  /** Notes a line that starts or continues a statement. Returns the indentation for the closers of what it opens. */
  private beginLine(language: LanguageSyntax, code: string, indent: string): string {
    const { scope } = this;
    const rules = rulesIn(scope, language);
    const lead = code.trimStart();
    const cells = cellsIn(indent, this.style.tabSize);
    const isWrapped = continues(scope, rules, code) && cells >= scope.outline.at(-1)!.cells;
    const last = {
      indent,
      lead,
      isWrapped,
      questions: questionsAfter(isWrapped ? scope.last!.questions : [], lead, indent),
    };
    const outline = isWrapped
      ? scope.outline
      : [...scope.outline.filter((outer) => outer.cells < cells).slice(-MAX_SCOPES), { indent, cells, code: indent }];
    this.scopes[this.scopes.length - 1] = { ...scope, outline, last };
    if (isWrapped) this.extendStatement(' ');
    // What opens in a branch of a conditional, or in a member of a union, lines up after its sign.
    return rules.continuation && /^[?:|] /.test(lead) && !indent.endsWith('\t') ? `${indent}  ` : indent;
  }

  private extendStatement(code: string): void {
    const { scope } = this;
    const statement = scope.outline.at(-1);
    if (!statement) return;
    const outline = [...scope.outline.slice(0, -1), { ...statement, code: clipped(statement.code + code) }];
    this.scopes[this.scopes.length - 1] = { ...scope, outline };
  }

  /** Whether a brace on a further line of a statement opens the body of the whole statement. */
  private endsHeader({ last }: Scope, header: string): boolean {
    return !!last?.isWrapped && (HEADER_TAIL.test(clipped(last.lead)) || CONDITION.test(header));
  }

  private alignment(line: LineSyntax, code: string, opener: Mark, language: LanguageSyntax, indent: string) {
    const { align, increase } = language.indentation;
    if (!align || opener.closer.length > 1 || opener.to >= code.length || line.within) return undefined;
    if (!code.endsWith(',') && (opener.closer === '}' || matches(increase, code.slice(opener.to)))) return undefined;
    const column = opener.to + leadingSpace(code.slice(opener.to)).length;
    const { tabSize } = this.style;
    const start = cellsIn(indent, tabSize);
    return indent + ' '.repeat(cellsIn(line.text.slice(line.first, column), tabSize, start) - start);
  }

  /** Angle brackets count only where one ends its line, as around type arguments on lines of their own. */
  private closersOf(line: LineSyntax, code: string): readonly Mark[] {
    const { first, closers } = line;
    const closesAngle = this.scope.opener?.closer === '>' && code[first] === '>';
    return closesAngle ? [{ closer: '>', from: first, to: first + 1 }, ...closers] : closers;
  }

  private openersOf(line: LineSyntax, code: string, language: LanguageSyntax): Mark[] {
    let inText = isMarkup(this.scope, language);
    // Parentheses in the text of an element are prose.
    const openers = line.openers.slice(-MAX_SCOPES).filter(({ closer }) => {
      if (closer === '}' || closer.length > 1) inText = closer !== '}';
      else if (inText) return false;
      return true;
    });
    if (!inText && language.indentation.continuation && /(?:\w|= )<$/.test(code.slice(-3))) {
      openers.push({ closer: '>', from: code.length - 1, to: code.length });
    }
    return openers;
  }

  /** The index of the scope that a closer ends, or -1. The name of an end tag may be unfinished. */
  private indexOf({ closer, isImplied }: Mark, language: LanguageSyntax, isUnfinished = false): number {
    const top = this.scopes.length - 1;
    const { opener } = this.scope;
    if (closer.endsWith('>')) return opener?.inTag || opener?.closer === closer ? top : -1;
    if (isImplied) return opener?.closer === closer ? top : -1;
    for (let index = top; index > 0; index--) {
      const scope = this.scopes[index]!;
      const own = scope.opener!.closer;
      if (own === closer || (isUnfinished && own.startsWith(closer))) return index;
      if (closer.length === 1 && closer !== '}' && (own === '}' || isMarkup(scope, language))) break;
    }
    return -1;
  }
}
