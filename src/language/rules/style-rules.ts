import { backslashPair, callKind, lineString } from './common-rules.js';
import type { Rule, RuleStates } from './rule.js';

const name = /[\w\xa1-\uffff-]/.source;

/** The states of CSS. `extras` hold everywhere outside comments, and `inStrings` within strings and addresses. */
export function styleStates(extras: readonly Rule[] = [], inStrings: readonly Rule[] = []): RuleStates {
  const statementEnd = /(?=[;{}])/;
  return {
    start: [
      // `a:hover {` and `a:hover,` are selectors; anything else of that shape declares a property.
      {
        begin: new RegExp(
          `(?=[-*$\\w])(?<=(?:^|[{};]|\\*/)\\s*)(?:(?:--|\\$)${name}+(?=\\s*:)|\\*?${name}+(?=\\s*:(?:\\s|$|(?!:|(?:[^;{}]|#\\{[^{}]{0,80}\\}){0,300}(?<!#)\\{|[\\w-]+(?:[:(][^;{}]{0,300})?,\\s*$))))`,
        ),
        end: statementEnd,
        beginKind: (text) => (/^(?:--|\$)/.test(text) ? 'variable' : 'property'),
        inside: 'value',
      },
      // In SCSS, a name may be put together: `--#{$prefix}gap: 0`.
      {
        begin: /(?=[-a-z#])(?<=^\s{0,80})[\w-]*(?:#\{[^{}]{0,80}\}[\w-]*){1,4}(?=:\s)/,
        end: statementEnd,
        beginKind: (text) => (text.startsWith('--') ? 'variable' : 'property'),
        inside: 'value',
      },
      {
        begin: /@[\w-]+/,
        end: statementEnd,
        beginKind: 'keyword',
        inside: [
          { match: /(?<=\()[\w-]+(?=\s*:)/, kind: 'property' },
          { match: /(?:and|not|only|or|from|through|to|in|as|with|if)(?![\w-])/, kind: 'keyword' },
          { include: 'value' },
        ],
      },
      { include: 'anywhere' },
      { match: /\d[\d.]*%?/, kind: 'number' },
      { match: new RegExp(`[.#%](?:${name}|\\\\.)+`), kind: 'type' },
      { match: /::?[\w-]+/, kind: 'keyword' },
      { match: /(\[)([\w-]+)([~|^$*]?=)?([\w-]+)?/, kind: ['plain', 'attribute', 'operator', 'string'] },
      { match: new RegExp(`${name}+`), kind: 'tag' },
      { match: /[>+~&*]/, kind: 'operator' },
    ],
    value: [
      { include: 'anywhere' },
      { match: /!\s*[a-z]+/, kind: 'keyword' },
      { match: /#[\da-fA-F]{3,8}\b|[uU]\+[\da-fA-F?-]+/, kind: 'constant' },
      { match: /[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?(?:%|[a-zA-Z]*)/, kind: 'number' },
      { match: new RegExp(`--${name}+`), kind: 'variable' },
      { match: new RegExp(`${name}+`), kind: callKind },
    ],
    anywhere: [
      { begin: /\/\*/, end: '*/', kind: 'comment' },
      {
        begin: /([uU][rR][lL])(\()(?!\s*["'$]|[\w.-]+\()/,
        end: ')',
        kind: 'string',
        beginKind: ['function', 'plain'],
        endKind: 'plain',
        singleLine: true,
        inside: [backslashPair, ...inStrings],
      },
      lineString('"', [backslashPair, ...inStrings]),
      lineString("'", [backslashPair, ...inStrings]),
      ...extras,
      backslashPair,
    ],
  };
}
