import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { backslashEscape } from '../rules/common-rules.js';
import type { Rule } from '../rules/rule.js';
import { sqlRules, sqlSettings, sqlString } from '../rules/sql-family.js';

const dollarQuote = (begin: RegExpExecArray) => begin[1]!;

const rules: Rule[] = [
  { begin: /(\$(?:[a-z_]\w*)?\$)/i, end: dollarQuote, kind: 'string' },
  { ...sqlString, begin: /e'/i, inside: [{ match: /''/ }, backslashEscape] },
  { match: /`[^`]*`/i, kind: 'property' },
  { match: /^#(?:\s.*|$)/i, kind: 'comment' },
  { match: /^\\.*/i, kind: 'directive' },
  { match: /(?<!:):[a-z_]\w*|[@$]\w+/i, kind: 'variable' },
  ...sqlRules({
    keyword: `after analyze auto_increment autoincrement before comment conflict do each elsif exception explain
          extension filter generated ilike language lateral limit loop materialized nothing nulls recursive rename
          restrict returning temporary type window`,
    type: 'array bigserial bool bytea datetime json jsonb serial text timestamptz tinyint unsigned uuid xml',
  }),
];

export const sql = /* @__PURE__ */ defineLanguage({
  ...identityOf('sql'),
  ...sqlSettings,
  rules: [
    // The body of a function is quoted like a string, but is read as code.
    {
      begin: /(?<=\b(?:as|do) |^\s{0,40})(\$\w*\$)(?=\s*$|\s*(?:select|begin|declare)\b)/i,
      end: dollarQuote,
      beginKind: 'string',
      embed: defineLanguage({ name: 'sql', rules }),
    },
    ...rules,
  ],
});

export default sql;
