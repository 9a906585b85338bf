import { backslashEscape, interpolation, operator, quoted } from './common-rules.js';
import { literalSource } from './pattern-search.js';
import type { Rule, RuleStates } from './rule.js';

function hereDocumentEnd(begin: RegExpExecArray): RegExp {
  const word = begin[0].replace(/^<<-?\s*|["'\\]/g, '');
  return new RegExp(`^${begin[0][2] === '-' ? '\\t*' : ''}${literalSource(word)}$`);
}

/** Opens a here-document, as shells and Dockerfiles write it. */
export function hereDocuments(expansions: readonly Rule[]): Rule[] {
  const shared = { end: hereDocumentEnd, kind: 'string', beginKind: 'label', startsOnNextLine: true } as const;
  return [
    { match: /<<</, kind: 'operator' },
    { ...shared, begin: /<<-?\s*\w*(?:'[^']+'|"[^"]+"|\\[\w.-])[\w.-]*/ },
    { ...shared, begin: /<<-?\s*(?:[A-Za-z_!@%][\w.!@%-]*|\d+$)/, inside: expansions },
  ];
}

const escape: Rule = { match: /\\[^]?/, kind: 'escape' };
const wordCharacter = /[^\s;&|<>()"'`$\\={}[\]]/.source;

/** The states of POSIX shells and their relatives. */
export const shellStates: RuleStates = {
  start: [
    { match: /(?<![^\s;&|(])#(?<!=~ \S{2,200}).*/, kind: 'comment' },
    escape,
    { include: 'quotes' },
    ...hereDocuments([{ match: /\\[$`\\]/, kind: 'escape' }, { include: 'expansions' }]),
    { begin: /\(\((?![^()]*\)[^)])/, end: '))', inside: 'arithmetic' },
    { include: 'expansions' },
    { match: /(?<![^\s;&|(])[A-Za-z_]\w*(?=\+?=|\[[^\]]{0,80}\]\+?=)/, kind: 'variable' },
    { match: /(?<![^\s;&|(])[A-Za-z_][\w:.-]*(?= ?\(\))/, kind: 'function' },
    { match: /(for|select)( +\w+ +)(in)\b/, kind: ['keyword', 'variable', 'keyword'] },
    { match: /(?<=["}\w)] )in(?=\s*$| \S+\))/, kind: 'keyword' },
    // Words are special only where a command may stand: `echo done` holds no keyword.
    {
      match: new RegExp(
        `(?=[a-z])(?<=(?:^|[;&|(){!\`]|\\b(?:if|then|elif|else|do|while|until|time))\\s*)[a-z]+(?!${wordCharacter})`,
      ),
      words: {
        keyword: `break case continue coproc declare do done elif else esac exit export fi for function if local readonly
          return select then time typeset unset until while`,
        function: `alias cd command echo eval exec getopts kill let printf pwd read set shift shopt source test trap type
          ulimit umask wait`,
        constant: 'true false',
      },
    },
    { match: new RegExp(`\\d+(?!${wordCharacter})`), kind: 'number' },
    { match: new RegExp(`${wordCharacter}+`) },
    { match: /[&|<>=]/, kind: 'operator' },
  ],
  quotes: [
    { begin: /\$'/, end: "'", kind: 'string', inside: [backslashEscape] },
    quoted("'", []),
    quoted('"', [{ match: /\\[$`"\\]/, kind: 'escape' }, { include: 'expansions' }]),
  ],
  expansions: [
    interpolation(/\$\(\((?![^()]*\)[^)])/, '))', 'arithmetic'),
    interpolation(/\$\(/, ')', 'subshell'),
    { begin: /\$\{/, end: '}', kind: 'variable', inside: 'parameter' },
    {
      begin: /`/,
      end: '`',
      beginKind: 'escape',
      inside: [{ match: /(?<=\s)#[^`]*/, kind: 'comment' }, { match: /\\["'`\\]/ }, { include: 'start' }],
    },
    { match: /\$(?:[A-Za-z_]\w*|[\d@*#?$!-])/, kind: 'variable' },
  ],
  // A lone apostrophe is text where the expansion stands in double quotes.
  parameter: [
    escape,
    { match: /'[^'}]*'|'[^'"]{0,8}'/, kind: 'string' },
    { match: /'/ },
    { include: 'quotes' },
    { include: 'expansions' },
  ],
  subshell: [
    // The patterns of a `case` end in a parenthesis that closes nothing.
    { begin: /case(?= \S.{0,200} in\b)/, end: /\besac\b/, beginKind: 'keyword', inside: 'subshell' },
    { begin: /\((?!\()/, end: /\)|(?=\besac\b)/, inside: 'subshell' },
    { include: 'start' },
  ],
  arithmetic: [
    { begin: /\(/, end: ')', inside: 'arithmetic' },
    { include: 'expansions' },
    { match: /\d[\w#]*/, kind: 'number' },
    { match: /\w+/, kind: 'variable' },
    operator,
  ],
};
