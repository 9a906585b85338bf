import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { shellStates } from '../rules/shell-rules.js';

export const shell = /* @__PURE__ */ defineLanguage({
  ...identityOf('shell'),
  lineComment: '#',
  quotes: '"\'`',
  folding: ['indentation', 'brackets', 'strings'],
  indentation: {
    increase: /(?:^|[;&)\]])\s*(?:then|do|else)$|^\s*(?:case .* in|for \w+ do|(?:[^\s()|]+ ?\| ?)*[^\s()|]+ ?\))$/,
    decrease: /^\s*(?:fi|done|else|elif)(?![\w=-])/,
    decreaseAfter: /^[^)]*;[;&]&?$/,
    branches: [{ line: /^\s*esac\b/, under: /^\s*case\b/ }],
    unfinished: /(?:\\|&&|\|)$/,
  },
  rules: shellStates,
});

export default shell;
