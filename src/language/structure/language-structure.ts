import { cellsIn } from '../../text/cells.js';
import type { Edit } from '../../text/change.js';
import { ifLoaded } from '../../text/page.js';
import type { Rope } from '../../text/rope.js';
import { LineReader } from '../highlighter-lines.js';
import { indentOfLine, leadingSpace, MAX_READ_LENGTH, type IndentStyle } from '../indentation.js';
import { headOf, MAX_COLORED_LENGTH } from '../line-tokens.js';
import type { CommentSigns, LanguageSyntax } from '../syntax.js';
import { codeOf, matches } from './code-text.js';
import { docCommentSign, lineInBlockComment } from './comment-lines.js';
import { Indenter } from './indenter.js';
import { Reindenter } from './reindent.js';
import { layoutOf } from './scope.js';
import type { NewLine, Structure } from './structure.js';
import type { ReadLine, SyntaxReader } from './syntax-reader.js';

/** Reading starts at a line at the left edge, between so many lines above the place in question. */
const MIN_CONTEXT_LINES = 24;
const MAX_CONTEXT_LINES = 200;
const MAX_CONTEXT_LENGTH = 50_000;

/** How far below a new comment its end is looked for. */
const COMMENT_REACH = 5000;

/** The structure of a document that has a language. */
export class LanguageStructure implements Structure {
  readonly line: (line: number) => ReadLine;
  private readonly doc: Rope;
  private readonly language: LanguageSyntax;
  private readonly reader: SyntaxReader;
  /** What was open at the line last asked for, so that a column of carets reads each line once. */
  private reached: { line: number; style: IndentStyle; indenter: Indenter } | undefined;

  constructor(doc: Rope, language: LanguageSyntax, reader: SyntaxReader, line: (line: number) => ReadLine) {
    this.doc = doc;
    this.language = language;
    this.reader = reader;
    this.line = line;
  }

  fromTop(): (line: number) => ReadLine {
    const lines = new LineReader(this.doc, MAX_COLORED_LENGTH, headOf);
    let state = this.reader.tokenizer.startState();
    return (line) => {
      const { head, from, to } = lines.read(line);
      const syntax = this.reader.read(head, state, to - from);
      state = syntax.end;
      return syntax;
    };
  }

  newLine(from: number, to: number, style: IndentStyle): NewLine {
    const { doc, reader } = this;
    const line = doc.lineAt(from);
    const above = this.lineUpTo(from);
    const own = indentOfLine(doc, line);
    if (!above) return { indent: own };
    const rest = doc.slice(to, Math.min(doc.lineEnd(doc.lineAt(to)), to + MAX_READ_LENGTH));
    const language = reader.tokenizer.embeddedLanguage(above.end) ?? this.language;
    const within = reader.literalAt(above.end, own);
    if (within === 'string') {
      // An empty line says nothing of the indentation of the text around it.
      const indent = above.text === '' && line > 0 ? ifLoaded(() => indentOfLine(doc, line - 1)) : own;
      return { indent: indent ?? own, inString: true };
    }
    if (within) {
      const next = lineInBlockComment(above, rest, language);
      return next.missingEnd && this.hasCommentEnd(to, language) ? { ...next, missingEnd: undefined } : next;
    }
    const prefix = docCommentSign(above, language);
    if (prefix) return { indent: own, prefix };
    // Where indentation makes the blocks, two empty lines end them all.
    const isEmpty = (at: number) => at >= 0 && ifLoaded(() => doc.lineStart(at) === doc.lineEnd(at));
    const layout = layoutOf(language);
    if (isEmpty(line) && (layout === 'fixed' || (layout === 'offside' && isEmpty(line - 1)))) return { indent: '' };

    const indenter = this.indenterAt(line, style);
    indenter.feed(above);
    const { indent } = indenter.place(reader.read('', above.end));
    if (!rest.trim()) return { indent };
    const below = reader.read(rest.trimStart(), above.end);
    const placed = indenter.place(below);
    const code = codeOf(above);
    const { increase, decrease } = language.indentation;
    const isBetween =
      placed.reason === 'closer'
        ? !below.closers[0]?.isImplied && (above.openers.at(-1) ?? above.closers.at(-1))?.to === code.length
        : matches(decrease, codeOf(below)) && matches(increase, code);
    const opens = !!above.openers[0] || !/[)\]}]$|\/>$/.test(code);
    return isBetween && opens ? { indent, closing: placed.indent } : { indent: placed.indent };
  }

  indentOnTyping(offset: number, typed: string, style: IndentStyle, earlier?: string): string | undefined {
    const line = this.doc.lineAt(offset);
    const before = line > 0 && offset - this.doc.lineStart(line) <= MAX_READ_LENGTH && this.lineUpTo(offset);
    if (!before || before.within) return undefined;
    const after = this.reader.read(before.text + typed, before.start);
    const role = this.roleOf(after);
    if (role === this.roleOf(before)) return undefined;
    // The line only began like one that moves: `end` has become `endpoint`.
    if (!role) return earlier;
    const indenter = this.indenterAt(line, style);
    const own = leadingSpace(before.text);
    const isOffside = layoutOf(before.embedded ?? this.language) === 'offside';
    const { indent, reason } = indenter.place(after, isOffside ? cellsIn(own, style.tabSize) : Infinity);
    const isByHand = own !== indenter.place(before).indent;
    return !isByHand || reason === 'closer' || reason === 'branch' ? indent : undefined;
  }

  reindent(runs: readonly (readonly [number, number])[], style: IndentStyle): Edit[] {
    const { doc, language, reader } = this;
    const edits: Edit[] = [];
    if (layoutOf(language) === 'fixed') return edits;
    let line = 0;
    let reindenter: Reindenter | undefined;
    let state: unknown;
    for (const [first, last] of runs) {
      // Unlike a key, this waits for the pages above. All are asked for at once, and too many are refused.
      if (doc.paged) doc.slice(Math.max(0, doc.lineStart(first) - MAX_CONTEXT_LENGTH), doc.lineEnd(last));
      if (!reindenter || first - line > MAX_CONTEXT_LINES) {
        line = this.contextStart(first);
        state = this.line(line).start;
        reindenter = new Reindenter(new Indenter(language, style), reader, language, style);
      }
      const lines = new LineReader(doc, MAX_COLORED_LENGTH, headOf);
      for (; line < doc.lineCount; line++) {
        const { head, from, to } = lines.read(line);
        const syntax = reader.read(head, state, to - from);
        // The rest of a string or a comment goes with its start.
        if (line > last && !reindenter.isMidway && !syntax.within) break;
        state = syntax.end;
        const old = leadingSpace(syntax.text);
        const indent = reindenter.next(syntax, line >= first);
        if (indent !== old) edits.push({ from, to: from + old.length, insert: indent });
      }
    }
    return edits;
  }

  closerOnTyping(offset: number, typed: string): string | undefined {
    const { reader } = this;
    const before = this.lineUpTo(offset);
    if (!before) return undefined;
    const after = reader.read(before.text + typed, before.start);
    const { kind, from } = after.tokens.at(-1)!;
    if (kind === 'tag') return typed === '>' ? this.endTagAt(offset, before) : undefined;
    if (kind !== 'string' || typed === '>') return undefined;
    const triple = typed.repeat(3);
    if (after.text.endsWith(triple)) {
      return !reader.literalAt(before.end, '') && reader.literalAt(after.end, '') ? triple : undefined;
    }
    // The letters before the quote have become the start of a string, as `f` does in Python.
    return from < before.text.length && before.tokens.at(-1)!.kind !== 'string' ? typed : undefined;
  }

  commentSigns(from: number, to: number): CommentSigns {
    const { tokenizer } = this.reader;
    const before = this.lineUpTo(from);
    const state = before && before.first >= 0 ? before.end : this.line(this.doc.lineAt(from)).start;
    const embedded = tokenizer.embeddedLanguage(state);
    const last = this.line(this.doc.lineAt(to));
    // Lines that leave an embedded language, as `</script>` does, belong to the one around it.
    if (embedded && embedded !== tokenizer.embeddedLanguage(last.end)) return this.language;
    return (
      tokenizer.commentSigns(state) ?? (embedded?.lineComment || embedded?.blockComment ? embedded : this.language)
    );
  }

  /** The end tag for the start tag that an offset is in, unless it needs none or has one. */
  private endTagAt(offset: number, before: ReadLine): string | undefined {
    const line = this.doc.lineAt(offset);
    const indenter = this.indenterAt(line, { tabSize: 4, insertSpaces: true });
    indenter.feed(before);
    const opener = before.openers.at(-1) ?? indenter.scope.opener;
    // The `<` of a fragment is not yet a tag.
    const closer = before.text.endsWith('<') ? '</' : opener?.inTag && !opener.isVoid && opener.closer;
    if (!closer || before.text.endsWith('/')) return undefined;
    const written = opener && before.openers[0] && before.text.slice(opener.from + 1, opener.from + closer.length - 1);
    const tag = `</${written || closer.slice(2)}>`;
    const rest = this.doc.slice(offset, Math.min(this.doc.lineEnd(line), offset + tag.length));
    return rest.startsWith('>') || rest === tag ? undefined : tag;
  }

  /** The part of a line before an offset, read as if the line ended there. Nothing if that is too long to read. */
  private lineUpTo(offset: number): ReadLine | undefined {
    const line = this.doc.lineAt(offset);
    const column = offset - this.doc.lineStart(line);
    if (column > MAX_COLORED_LENGTH) return undefined;
    const whole = this.line(line);
    return offset === this.doc.lineEnd(line) ? whole : this.reader.read(whole.text.slice(0, column), whole.start);
  }

  /** Tells apart the starts of lines that may be placed differently. Empty for an ordinary one. */
  private roleOf(line: ReadLine): string {
    const { leftEdge, decrease, continuation, branches = [] } = (line.embedded ?? this.language).indentation;
    const [closer] = line.closers;
    if (closer?.from === line.first) return closer.closer + (closer.to < line.text.length ? '>' : '');
    const code = codeOf(line);
    const rules = [leftEdge, ...branches.map((branch) => branch.line), decrease, continuation];
    const index = rules.findIndex((rule) => matches(rule, code));
    if (index >= 0) return index < rules.length - 1 ? `${index}` : code.slice(line.first, line.first + 2);
    return (continuation && /^[{>]/.exec(code.trimStart())?.[0]) ?? '';
  }

  private hasCommentEnd(offset: number, { blockComment }: LanguageSyntax): boolean {
    const text = ifLoaded(() => this.doc.slice(offset, Math.min(this.doc.length, offset + COMMENT_REACH))) ?? '';
    const [open, close] = blockComment!.map((sign) => text.indexOf(sign)) as [number, number];
    return close >= 0 && (open < 0 || close < open);
  }

  /** A line above from which reading tells what is open at a line. It is in memory, as are those between. */
  private contextStart(line: number): number {
    const { doc } = this;
    const limit = doc.lineStart(line) - MAX_CONTEXT_LENGTH;
    let start = line;
    ifLoaded(() => {
      while (start > 0 && line - start < MAX_CONTEXT_LINES) {
        const from = doc.lineStart(start - 1);
        if (from < limit && start < line) break;
        const first = doc.charCodeAt(from);
        if (line - --start >= MIN_CONTEXT_LINES && first > 64 && first < 123 && !this.line(start).within) break;
      }
    });
    return start;
  }

  /** An indenter of its own that has read up to a line. */
  private indenterAt(line: number, style: IndentStyle): Indenter {
    let { reached } = this;
    const fits = reached?.style.tabSize === style.tabSize && reached.style.insertSpaces === style.insertSpaces;
    if (!reached || !fits || reached.line > line || line - reached.line > MIN_CONTEXT_LINES) {
      reached = this.reached = { line: this.contextStart(line), style, indenter: new Indenter(this.language, style) };
    }
    for (; reached.line < line; reached.line++) {
      const syntax = ifLoaded(() => this.line(reached.line));
      if (syntax) reached.indenter.feed(syntax);
    }
    return reached.indenter.copy();
  }
}
