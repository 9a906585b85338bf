import { leadingSpace } from '../indentation.js';
import type { CommentSigns } from '../syntax.js';
import type { LineSyntax, NewLine } from './structure.js';

/** The line after a break in a block comment. `above` is the part before the break, and `rest` that after it. */
export function lineInBlockComment(above: LineSyntax, rest: string, { blockComment }: CommentSigns): NewLine {
  const indent = leadingSpace(above.text);
  const [open = '', close = ''] = blockComment ?? [];
  const lead = above.text.slice(indent.length);
  // Stars line up under the second character of `/*` and `(*`.
  if (open[1] !== '*') return { indent };
  const isAtEnd = rest.trimStart().startsWith(close);
  if (above.within) return { indent, prefix: isAtEnd ? '' : /^\*(?: +|$)/.exec(lead)?.[0].padEnd(2) };
  if (!lead.startsWith(open)) return { indent };
  const inner = `${indent} `;
  if (/^.{2} +\S/.test(lead)) return { indent: isAtEnd ? inner : `${inner}  ` };
  if (isAtEnd) return { indent: inner, prefix: '* ', closing: inner };
  return { indent: inner, prefix: '* ', missingEnd: rest.trim() ? undefined : inner + close };
}

/** The sign of a line that is all one documentation comment, such as `/// `, with the blank after it. */
export function docCommentSign({ text, tokens, first, within }: LineSyntax, { lineComment }: CommentSigns) {
  if (within || !lineComment || !text.startsWith(lineComment, first)) return undefined;
  const token = tokens.at(-1)!;
  const sign = /^[^\s\w]{1,4} ?/.exec(text.slice(first))?.[0];
  return token.kind === 'docComment' && token.from <= first
    ? sign?.slice(0, lineComment.length + 1).concat(' ')
    : undefined;
}
