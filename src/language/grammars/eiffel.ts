import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { closerOf, lineString, names, number } from '../rules/common-rules.js';
import { literalSource } from '../rules/pattern-search.js';

export const eiffel = /* @__PURE__ */ defineLanguage({
  ...identityOf('eiffel'),
  lineComment: '--',
  folding: ['indentation'],
  indentation: {
    increase:
      /(?:^|\s)(?:do|once|then|else|loop|from|until|local|require|ensure|invariant|variant|rescue|feature|inherit|create|note)\s*$/i,
    decrease: /^\s*(?:end|else|elseif|until|loop|ensure|rescue)\b/i,
  },
  rules: [
    { match: /--.*/, kind: 'comment' },
    {
      begin: /"([^\s"%]{0,32})([[{])\s*$/,
      end: (begin) => new RegExp(`^\\s*${literalSource(`${closerOf(begin[2]!)}${begin[1]}"`)}`),
      kind: 'string',
    },
    { ...lineString('"', [{ match: /^\s*%|%(?:\/\w+\/|\S)?/, kind: 'escape' }]), continuation: /(?<!%)(?:%%)*%\s*$/ },
    { match: /'(?:%\/\w+\/|%?[^])'/, kind: 'string' },
    names(
      {
        keyword: `across agent alias all and as assign attached attribute check class convert create creation debug
        deferred detachable do else elseif end ensure expanded export external feature from frozen if implies indexing
        inherit inspect invariant is like local loop not note obsolete old once only or precursor redefine rename
        require rescue retry select separate some then undefine until variant when xor`,
        constant: 'True False Void',
        variable: 'Current Result',
      },
      (name) => (name === name.toUpperCase() ? 'type' : 'plain'),
      /[a-z]\w*/i,
    ),
    number,
    { match: /:=|[-+*/\\^<>=~]/, kind: 'operator' },
  ],
});

export default eiffel;
