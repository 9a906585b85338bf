import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { names } from '../rules/common-rules.js';

export const vhdl = /* @__PURE__ */ defineLanguage({
  ...identityOf('vhdl'),
  lineComment: '--',
  blockComment: ['/*', '*/'],
  quotes: '"',
  folding: ['indentation', 'comments'],
  indentation: {
    increase: /(?:^|\s)(?:is|begin|then|else|loop|generate|record)\s*$/i,
    decrease: /^\s*(?:end|begin|else|elsif)\b/i,
  },
  rules: [
    { match: /--.*/, kind: 'comment' },
    { begin: /\/\*/, end: '*/', kind: 'comment' },
    { match: /(?:\d*[us]?[boxd])?"(?:[^"]|"")*"?/i, kind: 'string' },
    // Straight after a name a tick starts an attribute or, as in `bit'('1')`, a qualified expression.
    { match: /(?<![\w)])'[^]'|'[^(]'/i, kind: 'string' },
    { match: /'[a-z]\w*/i, kind: 'attribute' },
    { match: /\\[^\\]+\\/i },
    { match: /`\w+/i, kind: 'directive' },
    { match: /\d[\d_]*(?:#[\w.]+#|\.[\d_]+)?(?:e[+-]?\d+)?/i, kind: 'number' },
    names(
      {
        keyword: `abs access after alias all and architecture array assert attribute begin block body buffer bus case
        component configuration constant context disconnect downto else elsif end entity exit file for force function
        generate generic group guarded if impure in inertial inout is label library linkage literal loop map mod nand
        new next nor not null of on open or others out package parameter port postponed procedure process protected
        pure range record register reject release rem report return rol ror select severity shared signal sla sll sra
        srl subtype then to transport type unaffected units until use variable wait when while with xnor xor`,
        type: `bit bit_vector boolean character integer natural positive real signed std_logic std_logic_vector
        std_ulogic std_ulogic_vector string time unsigned`,
        constant: 'true false',
      },
      'plain',
      /[a-z]\w*/i,
    ),
    { match: /:=|[-+*/&<>=|?]/i, kind: 'operator' },
  ],
});

export default vhdl;
