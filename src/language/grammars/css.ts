import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { styleStates } from '../rules/style-rules.js';

export const css = /* @__PURE__ */ defineLanguage({
  ...identityOf('css'),
  blockComment: ['/*', '*/'],
  wordCharacters: '-',
  indentation: { unfinished: /^\s*[\w$-]+:(?:\s[^;{]*,)?$/ },
  rules: styleStates(),
});

export default css;
