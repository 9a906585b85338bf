import { identityOf } from '../../catalog.js';
import { highlight } from '../../highlighter.js';
import { plainText } from '../../plain-text.js';
import type { LanguageSpec } from '../../spec.js';
import type { CommentSigns, IndentationRules } from '../../syntax.js';
import type { Tokenizer } from '../../tokenizer.js';
import { braceIndentation, trailingOperator } from '../brace-indentation.js';
import { scanCode, type Dialect } from './code.js';
import { scanBlockComment, scanString } from './literals.js';
import { scanAttributeValue, scanChildren, scanTag } from './markup.js';
import { close, Open, type Scan } from './scan.js';
import { indexWords, scriptWords, typeWords } from './words.js';

/** Only this many of the innermost open things are carried to the next line, which bounds the size of a state. */
const maxDepth = 200;

const childComments: CommentSigns = { blockComment: ['{/*', '*/}'] };

const indentation: IndentationRules = {
  ...braceIndentation,
  // Also a key whose value is on the next line, and a list of declarations or of supertypes.
  unfinished: new RegExp(
    `${trailingOperator.source}|^(?!\\s*(?:case|default)\\b).*:$|^\\s*(?:export )?(?:var|let|const|interface|class) .*,$`,
  ),
};

function scanNext(scan: Scan, dialect: Dialect): void {
  const open = scan.stack ? scan.stack[scan.stack.length - 1] : undefined;
  switch (open) {
    case Open.comment:
    case Open.childComment:
    case Open.docComment:
      return scanBlockComment(scan, scan.position, open === Open.docComment);
    case Open.singleQuote:
    case Open.doubleQuote:
    case Open.template:
      close(scan);
      return scanString(scan, scan.position, open);
    case Open.openingTag:
    case Open.closingTag:
      return scanTag(scan, open === Open.closingTag);
    case Open.children:
      return scanChildren(scan);
    case Open.singleQuotedAttribute:
      return scanAttributeValue(scan, scan.position, "'");
    case Open.doubleQuotedAttribute:
      return scanAttributeValue(scan, scan.position, '"');
    default:
      return scanCode(scan, dialect);
  }
}

/** A state is the stack followed by `v` after a value or `e` before an expression, so states compare by identity. */
function createTokenizer(dialect: Dialect): Tokenizer<string> {
  return {
    startState: () => 'e',
    tokenizeLine(text, state, emit) {
      const stack = state.length > 1 ? state.slice(0, -1) : '';
      const scan: Scan = { text, emit, position: 0, emitted: 0, stack, afterValue: state[state.length - 1] === 'v' };
      do {
        scanNext(scan, dialect);
        // Each change copies the stack.
        if (scan.stack.length > maxDepth * 4) scan.stack = scan.stack.slice(-maxDepth * 2);
      } while (scan.position < text.length);
      if (scan.emitted < text.length) emit(text.length, 'plain');
      return (scan.stack.length > maxDepth ? scan.stack.slice(-maxDepth) : scan.stack) + (scan.afterValue ? 'v' : 'e');
    },
    commentSigns: (state) =>
      state.at(-2) === Open.children || state.at(-2) === Open.childComment ? childComments : undefined,
  };
}

/** The spec of JavaScript or one of its relatives. All but TypeScript, where `<T>a` is a cast, read JSX. */
export function createScriptLanguage(name: 'javascript' | 'jsx' | 'typescript' | 'tsx'): LanguageSpec {
  const words = indexWords(name === 'typescript' || name === 'tsx' ? [...scriptWords, ...typeWords] : scriptWords);
  return {
    ...identityOf(name),
    tokenizer: createTokenizer({ words, jsx: name !== 'typescript' }),
    wordCharacters: '$',
    lineComment: '//',
    blockComment: ['/*', '*/'],
    brackets: plainText.brackets,
    quotes: '"\'`',
    indentation,
    folding: ['brackets', 'tags', 'comments', 'strings'],
    tags: 'xml',
    keywords: [...words.values()].map(({ text }) => text),
    highlight,
  };
}
