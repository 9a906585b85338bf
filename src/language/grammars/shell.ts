import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { shellStates } from '../rules/shell-rules.js';

export const shell = /* @__PURE__ */ defineLanguage({
  ...identityOf('shell'),
  lineComment: '#',
  quotes: '"\'`',
  folding: ['indentation', 'brackets'],
  indentation: { increase: /(?:^|[\s;])(?:then|do|else|in)\s*$/, decrease: /^\s*(?:fi|done|else|elif|esac)\b/ },
  rules: shellStates,
});

export default shell;
