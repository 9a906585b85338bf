import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { backslashPair, closerOf, lineString, trailingBackslash } from '../rules/common-rules.js';
import type { Rule } from '../rules/rule.js';

const functions = `abspath addprefix addsuffix and basename call dir error eval file filter filter-out findstring firstword
  flavor foreach if info join lastword notdir or origin patsubst realpath shell sort strip subst suffix value warning
  wildcard word wordlist words`;
const continued = { singleLine: true, continuation: trailingBackslash } as const;
const expansions = { include: 'expansions' };
const comment: Rule = { begin: /#/, kind: 'comment', ...continued };
const restOfLine: Rule[] = [{ match: /\\#/, kind: 'escape' }, comment, expansions];

function reference(open: string): Rule[] {
  const end = closerOf(open);
  const inside: Rule[] = [
    { begin: new RegExp(`\\${open}`), end, nested: true, inside: 'expansions', ...continued },
    expansions,
  ];
  return [
    {
      begin: new RegExp(`(\\$\\${open})(${functions.split(/\s+/).join('|')})(?=\\s)`),
      end,
      beginKind: ['variable', 'function'],
      endKind: 'variable',
      inside,
      ...continued,
    },
    { begin: new RegExp(`\\$\\${open}`), end, kind: 'variable', inside, ...continued },
  ];
}

export const makefile = /* @__PURE__ */ defineLanguage({
  ...identityOf('makefile'),
  lineComment: '#',
  wordCharacters: '-',
  folding: ['indentation'],
  indentation: {
    layout: 'fixed',
    tabs: true,
    increase: /^(?!\.PHONY)[^\s#=:][^#=:]*::?(?!:?=)[^=]*$/,
    unfinished: /\\$/,
  },
  rules: {
    start: [
      {
        match: /^(\s*)((?:(?:export|override)\s+)*[\w.-]+)(\s*)(?=(?::{1,3}|[?+!])=|(?<=\s)=)/,
        kind: ['plain', 'variable'],
      },
      // A recipe belongs to the shell, where a hash inside a word or quotes starts no comment.
      {
        begin: /^\t/,
        ...continued,
        inside: [
          { match: /(?<=^|[\s;]|\t[@-])#.*/, kind: 'comment' },
          backslashPair,
          lineString('"', [backslashPair, expansions]),
          lineString("'", 'expansions'),
          expansions,
        ],
      },
      {
        begin: /^ *(?:(?:export|override)\s+)*define(?=\s)/,
        end: /^\s*endef\b/,
        beginKind: 'keyword',
        nested: true,
        inside: [{ match: /^\s*#.*/, kind: 'comment' }, expansions],
      },
      {
        begin:
          /^ *(?:else +)?(?:[-s]?include|ifn?def|ifn?eq|else|endif|export|unexport|override|undefine|vpath)(?![^\s(])/,
        beginKind: 'keyword',
        inside: restOfLine,
        ...continued,
      },
      { match: /^ *[\w.-]+(?==)/, kind: 'variable' },
      { begin: /(?::{1,3}|[?+!])?=/, beginKind: 'operator', inside: restOfLine, ...continued },
      {
        begin: /^(?=[^\s#=:](?:[^#=:])*::?(?![:=]))/,
        end: /(?=:)/,
        kind: 'label',
        singleLine: true,
        inside: 'expansions',
      },
      { begin: /::?/, beginKind: 'operator', inside: restOfLine, ...continued },
      ...restOfLine,
    ],
    expansions: [
      { match: /\$\$/, kind: 'escape' },
      ...reference('('),
      ...reference('{'),
      { match: /\$[\w@<^+?*%|]/, kind: 'variable' },
    ],
  },
});

export default makefile;
