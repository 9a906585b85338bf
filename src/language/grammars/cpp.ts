import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { cIndentation } from '../rules/brace-indentation.js';
import { cFamilyRules, cNameKind, cWords } from '../rules/c-family.js';
import { names } from '../rules/common-rules.js';

export const cpp = /* @__PURE__ */ defineLanguage({
  ...identityOf('cpp'),
  lineComment: '//',
  blockComment: ['/*', '*/'],
  indentation: cIndentation,
  rules: [
    ...cFamilyRules,
    { match: /^(?:import|module)(?=[\s;])/, kind: 'keyword' },
    names(
      {
        ...cWords,
        keyword: `${cWords.keyword} and and_eq bitand bitor catch class co_await co_return co_yield compl concept
        const_cast consteval constinit decltype delete dynamic_cast explicit export final friend mutable namespace new
        noexcept not not_eq operator or or_eq override private protected public reinterpret_cast requires static_cast
        template this throw try typeid typename using virtual xor xor_eq`,
      },
      cNameKind,
    ),
  ],
});

export default cpp;
