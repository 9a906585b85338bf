import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { quoted } from '../rules/common-rules.js';
import { cdata, entity, markupSettings, tag } from '../rules/markup-rules.js';

export const xml = /* @__PURE__ */ defineLanguage({
  ...identityOf('xml'),
  ...markupSettings,
  tags: 'xml',
  rules: {
    start: [
      { begin: /<!--/, end: '-->', kind: 'comment' },
      cdata,
      {
        begin: /<\?[\w:.-]*/,
        end: '?>',
        beginKind: 'directive',
        inside: [
          { match: /"[^"?]*"|'[^'?]*'/, kind: 'string' },
          { match: /[\w:.-]+/, kind: 'attribute' },
        ],
      },
      // A bracket opens the inner declarations, which are read like any others.
      { begin: /<![A-Za-z]+/, end: />|(?=\[)/, beginKind: 'directive', inside: 'declaration' },
      tag,
      entity,
    ],
    declaration: [
      quoted('"', [entity]),
      quoted("'", [entity]),
      { match: /#[A-Z]+|\b(?:PUBLIC|SYSTEM|CDATA|EMPTY|ANY)\b/, kind: 'keyword' },
      { match: /%[\w.-]+;/, kind: 'constant' },
    ],
  },
});

export default xml;
