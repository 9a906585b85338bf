import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { continueList } from '../rules/markdown-lists.js';
import { attributes, entity } from '../rules/markup-rules.js';
import type { Rule } from '../rules/rule.js';
import type { LanguageSpec } from '../spec.js';
import { css } from './css.js';
import { html } from './html.js';
import { javascript } from './javascript.js';
import { json } from './json.js';
import { jsx } from './jsx.js';
import { python } from './python.js';
import { shell } from './shell.js';
import { tsx } from './tsx.js';
import { typescript } from './typescript.js';
import { yaml } from './yaml.js';

/** The languages coloured inside fences. Any other fence is one string. */
const fenced = [css, html, javascript, json, jsx, python, shell, tsx, typescript, yaml];

function languageNamed(name = ''): LanguageSpec | undefined {
  return fenced.find((language) => language.name === name || language.aliases.includes(name));
}

/** Only a fence at least as long closes a block. A block in a quotation also ends with the quotation. */
function fenceEnd([, lead, fence]: RegExpExecArray): RegExp {
  const closing = `${fence}${fence![0]}*\\s*$`;
  return new RegExp(lead!.includes('>') ? `^[\\s>]*${closing}|^(?!\\s*>)` : `^\\s{0,${lead!.length + 3}}${closing}`);
}

const inline: Rule[] = [
  { match: /\\[!-/:-@[-`{-~]/, kind: 'escape' },
  { match: /(?<!`)(`{1,8})(?!`).{1,1000}?(?<!`)\1(?!`)/, kind: 'string' },
  { begin: /<!--/, end: '-->', kind: 'comment' },
  { match: /<[a-z][\w+.-]{1,31}:[^\s<>]*>|\bhttps?:\/\/[^\s<>)\]]*[^\s<>)\].,;:*_]/, kind: 'link' },
  { begin: /<\/?[A-Za-z][A-Za-z\d-]*(?=[\s/>]|$)/, end: /\/?>|(?=<)|^\s*$/, beginKind: 'tag', inside: attributes },
  { match: /(\]\()((?:[^\s()]|\([^\s()]*\))+)/, kind: ['plain', 'link'] },
  { match: /(?<=\]\[)[^[\]]+(?=\])|(?<=\[)\^[^\s[\]]+(?=\])/, kind: 'label' },
  { match: /\*{2,3}(?![\s*]).{1,500}?(?<![\s\\])\*{2,3}|\b__(?![\s_]).{1,500}?(?<!\s)__\b/, kind: 'strong' },
  { match: /\*(?![\s*])[^*`]+(?<![\s\\])\*|\b_(?![\s_])[^_`]+(?<![\s\\])_\b/, kind: 'emphasis' },
  { match: /~~[^~]+~~/, kind: 'deleted' },
  entity,
];

export const markdown = /* @__PURE__ */ defineLanguage({
  ...identityOf('markdown'),
  blockComment: ['<!--', '-->'],
  quotes: '`',
  folding: ['indentation', 'comments', 'strings'],
  indentation: { layout: 'fixed' },
  sections: /^ {0,3}(#{1,6})(?!\S)/,
  onEnter: continueList,
  keywords: [],
  rules: {
    // Front matter can stand only on the first line, so the document leaves this state at once and for good.
    start: [
      { begin: /^---$/, end: /^(?:---|\.\.\.)\s*$/, beginKind: 'directive', embed: yaml },
      { begin: /^/, singleLine: false, inside: 'body' },
    ],
    body: [
      {
        begin: /^([\s>]*(?:(?:[-*+]|\d{1,9}[.)]) +)?)(`{3,}(?!.*`)|~{3,})\s*([\w+#-]*).*/,
        end: fenceEnd,
        kind: 'string',
        beginKind: 'directive',
        embed: (begin) => languageNamed(begin[3]?.toLowerCase()),
      },
      { begin: /^ {0,3}#{1,6}(?!\S)/, kind: 'heading', inside: [{ match: /<!--.{0,500}?-->/, kind: 'comment' }] },
      { match: /^ {0,3}(?:=+|-+|(?:[-*_] *){3,})$/, kind: 'heading' },
      { match: /^( {0,3}\[)([^\]]+)(\]:\s*)(\S*)/, kind: ['plain', 'label', 'plain', 'link'] },
      { match: /^(?:\s*(?:>|(?:[-*+]|\d{1,9}[.)])(?= |$)))+/, kind: 'keyword' },
      ...inline,
    ],
  },
});

export default markdown;
