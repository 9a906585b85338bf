import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { closerOf } from '../rules/common-rules.js';
import { sqlRules, sqlSettings } from '../rules/sql-family.js';

export const plsql = /* @__PURE__ */ defineLanguage({
  ...identityOf('plsql'),
  ...sqlSettings,
  wordCharacters: '$#',
  rules: [
    { begin: /n?q'(\S)/i, end: (begin) => `${closerOf(begin[1]!)}'`, kind: 'string' },
    { match: /^\s*rem(?:ark)?(?:$|\s(?!\s*(?::=|number\b|\w+;)).*)/i, kind: 'comment' },
    { match: /^\s*prompt(?:$|\s(?!\s*:=).*)|\$\$?\w+/i, kind: 'directive' },
    { match: /<<\w+>>/i, kind: 'label' },
    { match: /%(?:rowtype|type|found|notfound|isopen|rowcount)\b/i, kind: 'attribute' },
    { match: /(?::|&&?)\w+/i, kind: 'variable' },
    ...sqlRules({
      keyword: `after authid before body bulk collect comment connect constant continue deterministic each elsif
        exception exit forall goto immediate limit loop member minus nocopy nowait others out package pipe pipelined
        pragma prior raise record ref returning reverse rownum start subtype synonym sysdate systimestamp type varray`,
      type: `bfile binary_double binary_float binary_integer long nclob number nvarchar2 pls_integer raw rowid
        simple_integer sys_refcursor urowid varchar2 xmltype`,
    }),
  ],
});

export default plsql;
