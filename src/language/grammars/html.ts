import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { attributes, cdata, entity, markupSettings, tag } from '../rules/markup-rules.js';
import type { Rule } from '../rules/rule.js';
import type { LanguageSpec } from '../spec.js';
import { css } from './css.js';
import { javascript } from './javascript.js';
import { json } from './json.js';

const endTag = (name: string) => new RegExp(`(?=</${name}(?![^\\s/>]))`, 'i');

/** The rest of an element whose content is not markup: its attributes, then its content in `language`. */
function rawContent(name: string, language?: LanguageSpec): Rule[] {
  return [...attributes, { begin: />/, end: endTag(name), beginKind: 'tag', embed: language }];
}

function rawElement(name: string, inside: readonly Rule[]): Rule {
  const end = new RegExp(`${endTag(name).source}|/>`, 'i');
  return { begin: new RegExp(`<${name}(?![^\\s/>])`, 'i'), end, beginKind: 'tag', inside };
}

function scriptType(type: RegExp, language?: LanguageSpec): Rule {
  const begin = new RegExp(`type(?=\\s*=\\s*["']?(?:${type.source}))`, 'i');
  return { begin, end: endTag('script'), beginKind: 'attribute', inside: rawContent('script', language) };
}

export const html = /* @__PURE__ */ defineLanguage({
  ...identityOf('html'),
  ...markupSettings,
  folding: ['tags', 'brackets', 'comments'],
  rules: [
    { match: /<!---?>/, kind: 'comment' },
    { begin: /<!--/, end: /--!?>/, kind: 'comment' },
    cdata,
    { begin: /<[!?]/, end: '>', kind: 'directive' },
    rawElement('script', [
      scriptType(/importmap|speculationrules|[\w/+.-]{0,40}json/, json),
      scriptType(/text\/(?!\w{0,4}script|babel|jsx)/),
      ...rawContent('script', javascript),
    ]),
    rawElement('style', rawContent('style', css)),
    rawElement('textarea', rawContent('textarea')),
    tag,
    entity,
  ],
});

export default html;
