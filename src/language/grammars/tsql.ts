import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { sqlRules, sqlSettings } from '../rules/sql-family.js';

export const tsql = /* @__PURE__ */ defineLanguage({
  ...identityOf('tsql'),
  ...sqlSettings,
  wordCharacters: '@#$',
  rules: [
    { begin: /\/\*/i, end: '*/', kind: 'comment', nested: true },
    { match: /\[(?:[^\]]|\]\]){1,128}\]/i, kind: 'property' },
    { match: /(?:@@?|##?)[\w$#@]+/i, kind: 'variable' },
    { match: /^\s*[a-z_]\w*:(?!:)/i, kind: 'label' },
    ...sqlRules({
      keyword: `after apply backup break bulk catch clustered continue dbcc deallocate deny exec go goto holdlock identity
        instead nocount nolock nonclustered off option output percent pivot print proc raiserror restore throw top tran
        try type unpivot use waitfor`,
      type: `datetime datetime2 datetimeoffset geography hierarchyid image money ntext nvarchar rowversion smalldatetime
        smallmoney sql_variant sysname text tinyint uniqueidentifier xml`,
    }),
  ],
});

export default tsql;
