import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { cIndentation } from '../rules/brace-indentation.js';
import { cFamilyRules, cNameKind, cWords } from '../rules/c-family.js';
import { names } from '../rules/common-rules.js';

export const c = /* @__PURE__ */ defineLanguage({
  ...identityOf('c'),
  lineComment: '//',
  blockComment: ['/*', '*/'],
  indentation: cIndentation,
  rules: [
    ...cFamilyRules,
    names(
      {
        ...cWords,
        keyword: `${cWords.keyword} restrict typeof typeof_unqual _Alignas _Alignof _Atomic _Generic _Noreturn
        _Static_assert _Thread_local`,
        type: `${cWords.type} _BitInt _Bool _Complex _Imaginary`,
      },
      cNameKind,
    ),
  ],
});

export default c;
