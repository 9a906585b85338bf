import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { interpolation } from '../rules/common-rules.js';
import { styleStates } from '../rules/style-rules.js';

const interpolated = interpolation(/#\{/, '}', 'value');

export const scss = /* @__PURE__ */ defineLanguage({
  ...identityOf('scss'),
  lineComment: '//',
  blockComment: ['/*', '*/'],
  wordCharacters: '-$',
  indentation: { unfinished: /^\s*[\w$-]+:$/ },
  rules: styleStates(
    [
      { match: /\/\/\/(?!\/).*/, kind: 'docComment' },
      { match: /\/\/.*/, kind: 'comment' },
      interpolated,
      { match: /\$[\w-]+/, kind: 'variable' },
    ],
    [interpolated],
  ),
});

export default scss;
