import { scanComment } from './literals.js';
import { close, endOf, isNameStart, Open, take, type Scan } from './scan.js';

const tagStart = /<(?:\/?>|\/?[A-Za-z_$\xa1-\uffff][\w$.:\xa1-\uffff-]*(?=[\s/>{<]|$))/y;
const tagOpening = /<\/?[\w$.:\xa1-\uffff-]*/y;
const attributeName = /[\w$.:\xa1-\uffff-]+/y;
const entity = /&#?\w{1,32};/y;
/** `<T extends U>`, `<T = U>`, `<const T>`, or `<T>(` before what can only be parameters. */
const typeParameters =
  /<(?:const\s+\w+\s*[,>]|(?:const\s+)?[\w$]+\s+(?:extends\s+[^\s=/>]|=)|[A-Z][\w$]*>\s?\((?:$|\.\.\.\w|[\w$]+\??:\s|[^()<]{0,200}\)\s*(?:=>|:\s*\w)))/y;

/** Reads the start of a tag, if the `<` at `from`, where an expression may begin, is one. */
export function scanElementStart(scan: Scan, from: number): boolean {
  if (endOf(tagStart, scan.text, from) === from || endOf(typeParameters, scan.text, from) > from) return false;
  openTag(scan, from);
  return true;
}

function openTag(scan: Scan, from: number): void {
  scan.stack += scan.text[from + 1] === '/' ? Open.closingTag : Open.openingTag;
  take(scan, from, endOf(tagOpening, scan.text, from), 'tag');
  if (scan.text[scan.position] === '<') skipTypeArguments(scan);
}

function skipTypeArguments(scan: Scan): void {
  const { text } = scan;
  let depth = 0;
  do {
    const character = text[scan.position++];
    if (character === '<') depth++;
    else if (character === '>' && text[scan.position - 2] !== '=') depth--;
  } while (depth > 0 && scan.position < text.length);
}

function openBrace(scan: Scan): void {
  scan.stack += Open.brace;
  scan.afterValue = false;
  scan.position++;
}

/** Reads on in an attribute's value, which knows no escapes and may span lines. */
export function scanAttributeValue(scan: Scan, from: number, quote: string): void {
  const end = scan.text.indexOf(quote, scan.position);
  take(scan, from, end < 0 ? scan.text.length : end + 1, 'string');
  if (end >= 0) close(scan);
}

/** Reads one token inside a tag. */
export function scanTag(scan: Scan, isClosing: boolean): void {
  const { text, position } = scan;
  const character = text[position];
  if (character === '>' || (character === '/' && text[position + 1] === '>')) {
    take(scan, position, position + (character === '>' ? 1 : 2), 'tag');
    close(scan);
    if (!isClosing && character === '>') scan.stack += Open.children;
    else if (isClosing && scan.stack.endsWith(Open.children)) close(scan);
    // A stray closing tag means that reading began among children, where more tags follow.
    else if (isClosing) return void (scan.afterValue = false);
    scan.afterValue = text[scan.position] !== '<' && scan.position < text.length;
  } else if (character === '{') openBrace(scan);
  else if (character === '"' || character === "'") {
    scan.stack += character === '"' ? Open.doubleQuotedAttribute : Open.singleQuotedAttribute;
    scan.position++;
    scanAttributeValue(scan, position, character);
  } else if (isNameStart(text.charCodeAt(position)))
    take(scan, position, endOf(attributeName, text, position), 'attribute');
  // These cannot stand in a tag, so it was left unfinished. Giving it up keeps the rest of the file right.
  else if (character === ';' || character === ')' || character === '}') close(scan);
  else if (character === '<') {
    if (text[position - 1] === '=') openTag(scan, position);
    else close(scan);
  } else if (character !== '/' || !scanComment(scan, position)) scan.position++;
}

/** Reads the text between tags, up to the next thing that is not text. */
export function scanChildren(scan: Scan): void {
  const { text } = scan;
  for (; scan.position < text.length; scan.position++) {
    const character = text[scan.position];
    if (character === '<') return openTag(scan, scan.position);
    if (character === '{') return openBrace(scan);
    // Text may not hold this, so the element was never closed.
    if (character === '}') return close(scan);
    if (character === '&') {
      const end = endOf(entity, text, scan.position);
      if (end > scan.position) return take(scan, scan.position, end, 'constant');
    }
  }
}
