import { isLiteral } from '../brackets.js';
import type { LanguageSyntax } from '../syntax.js';
import type { Token } from '../tokenizer.js';
import type { LineSyntax, Mark } from './structure.js';

const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
/** The elements that the next of their kind ends. */
const SELF_ENDING_ELEMENT = /^(?:dd|dt|li|option|p|td|th|tr)$/;
const TAG_SIGN = /<\/?|\/?>/g;
const TAG_NAME = /[^\s/<>{]{0,200}/y;

/** How many unclosed openers a closer may pass over to find its own. */
const MAX_SKIPPED = 64;

/** Whether a closer ends more than a parenthesis or a square bracket can. */
const isStrong = (closer: string) => closer === '}' || closer.length > 1;

/**
 * The index of the opener that a closer ends. -1 if it is not among them, and `undefined` if the closer is a stray one,
 * such as that of a shell's `case` pattern.
 */
function openerIndex(openers: readonly Mark[], closer: string): number | undefined {
  for (let index = openers.length - 1; index >= 0; index--) {
    const other = openers[index]!.closer;
    if (other === closer) return index;
    if ((isStrong(other) && !isStrong(closer)) || openers.length - index > MAX_SKIPPED) return undefined;
  }
  return -1;
}

/** The brackets and tags of a line that have no partner in it. Those in strings and comments do not count. */
export function marksOf(
  text: string,
  tokens: readonly Token[],
  { brackets }: LanguageSyntax,
  tags: LanguageSyntax['tags'],
): Pick<LineSyntax, 'closers' | 'openers'> {
  const closers: Mark[] = [];
  const openers: Mark[] = [];
  let inEndTag = false;

  function close(mark: Mark): void {
    const index = openerIndex(openers, mark.closer);
    if (index === undefined) return;
    openers.length = Math.max(index, 0);
    if (index < 0) closers.push(mark);
  }

  function readTagSign(sign: string, from: number): void {
    const top = openers.at(-1);
    const to = from + sign.length;
    if (sign[0] === '<') {
      TAG_NAME.lastIndex = to;
      const written = TAG_NAME.exec(text)![0];
      const name = tags === 'html' ? written.toLowerCase() : written;
      const mark = { closer: `</${name}`, from, to: to + name.length };
      inEndTag = sign === '</';
      if (inEndTag) return close(mark);
      if (tags === 'html' && SELF_ENDING_ELEMENT.test(name)) {
        if (!top) closers.push({ ...mark, isImplied: true });
        else if (top.closer === mark.closer) openers.pop();
      }
      openers.push({ ...mark, inTag: true, isVoid: tags === 'html' && VOID_ELEMENT.test(name) });
    } else if (inEndTag) inEndTag = false;
    else if (!top) closers.push({ closer: sign, from, to });
    else if (top.inTag) {
      openers.pop();
      if (sign === '>' && !top.isVoid) openers.push({ closer: top.closer, from: top.from, to });
    }
  }

  for (const { from, to, kind } of tokens) {
    if (kind === 'tag' && tags) {
      for (const { 0: sign, index } of text.slice(from, to).matchAll(TAG_SIGN)) readTagSign(sign, from + index);
    } else if (kind === 'plain' || !isLiteral(kind)) {
      for (let at = from; at < to; at++) {
        const character = text[at];
        if (character === ' ') continue;
        for (const pair of brackets) {
          if (character === pair[0]) openers.push({ closer: pair[1], from: at, to: at + 1 });
          else if (character === pair[1]) close({ closer: character, from: at, to: at + 1 });
        }
      }
    }
  }
  return { closers, openers };
}
