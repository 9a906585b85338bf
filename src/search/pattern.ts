import { convertLineBreaks } from '../text/line-breaks.js';
import { QueryError, type FindQuery } from './query.js';

const MAX_QUERY_LENGTH = 20_000;

/** A query as a regular expression for text whose breaks are all LF. It is plain data, so a worker can take it. */
export interface Pattern {
  readonly source: string;
  readonly flags: string;
  readonly wholeWord: boolean;
  /** The length of every match of a literal. 0 for a pattern that may backtrack. */
  readonly literalLength: number;
  /** Whether it can match or look across a line break. */
  readonly multiline: boolean;
}

const WORD = '[\\p{L}\\p{N}\\p{M}_]';
const ESCAPE = String.raw`\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|[^])`;
const CLASS = String.raw`\[(?:\\[^]|[^\]\\])*\]`;
/** `\r\n`, with any quantifier that makes only the `\n` optional. The `\r` still requires one line break. */
const CRLF = String.raw`\\r\\n(?:\?\??|\*)?`;

export function compilePattern({ text, mode = 'literal', matchCase, wholeWord = false }: FindQuery): Pattern {
  if (typeof text !== 'string') throw new TypeError(`The text of a query must be a string, not ${typeof text}.`);
  if (text.length > MAX_QUERY_LENGTH) throw new QueryError(`A query can have at most ${MAX_QUERY_LENGTH} characters.`);
  text = convertLineBreaks(text, 'lf');
  const flags = matchCase ? 'gmu' : 'gimu';
  if (mode === 'literal') {
    return { source: escape(text), flags, wholeWord, literalLength: text.length, multiline: text.includes('\n') };
  }
  if (mode !== 'regex' && mode !== 'wildcard') {
    throw new RangeError(`Unknown mode "${String(mode)}". Use "literal", "regex" or "wildcard".`);
  }
  let source = mode === 'regex' ? toUnicodeSyntax(text) : fromWildcards(text);
  try {
    new RegExp(source, flags);
  } catch (error) {
    // Engines put the pattern, which is no longer what the user wrote, before the reason.
    throw new QueryError((error as Error).message.replace(/^[^]*: /, ''));
  }
  const multiline = text.includes('\n') || (mode === 'regex' && canMatchBreak(source));
  // The scanner checks both ends of a word. Checked here too, the end can backtrack to another alternative.
  if (wholeWord && source) source = `(?:${source})(?!(?<=${WORD})${WORD})`;
  return { source, flags, wholeWord, literalLength: 0, multiline };
}

function escape(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function codeOf(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}

/**
 * Patterns run with the `u` flag, so that no match splits a surrogate pair. That flag rejects syntax that JavaScript
 * otherwise allows, such as `\-`, a lone `{` and `[\w-.]`, so this rewrites it. `\r\n` becomes `\n`.
 */
function toUnicodeSyntax(source: string): string {
  const respell = (token: string) => (/^\\[^a-zA-Z\d]$/u.test(token) ? codeOf(token.slice(1)) : token);
  const inClass = new RegExp(String.raw`\\[dswDSW]-?|-(?=\\[dswDSW])|${ESCAPE}`, 'gu');
  const tokens = new RegExp(String.raw`${CRLF}|${ESCAPE}|${CLASS}|\{\d+(?:,\d*)?\}|[{}\]]`, 'gu');
  return source.replace(tokens, (token) => {
    if (token.startsWith('\\r\\n')) return token.endsWith('*') ? '\\n+' : '\\n';
    if (token.length === 1) return `\\${token}`;
    if (token[0] !== '[') return respell(token);
    return token.replace(inClass, (part) => (part === '\\-' ? part : respell(part).replace(/-$/, '\\-')));
  });
}

function canMatchBreak(source: string): boolean {
  const atoms = source.match(new RegExp(`${ESCAPE}|${CLASS}`, 'gu')) ?? [];
  const matchesBreak = (atom: string) => !/^\\[1-9kbB]/.test(atom) && new RegExp(atom, 'u').test('\n');
  return /\(\?[im]*s/.test(source) || atoms.some(matchesBreak);
}

function fromWildcards(text: string): string {
  return text.replace(/\\([^])|\[(!?)((?:\\[^]|[^\]\\])+)\]|\*+|[^]/gu, (token, escaped, not, members) => {
    if (escaped) return escape(escaped as string);
    if (members) {
      const set = (members as string).replace(/\\([^])|\^/gu, (part, member?: string) => codeOf(member ?? part));
      return `(?!\\n)[${not ? '^' : ''}${set}]`;
    }
    if (token === '[') throw new QueryError('A set needs a character and a closing ]. Write \\[ for a bracket.');
    return token[0] === '*' ? '[^\\n]*' : token === '?' ? '[^\\n]' : token === '#' ? '\\d' : escape(token);
  });
}
