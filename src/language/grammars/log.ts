import { withAnsi } from '../ansi/with-ansi.js';
import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { createRuleTokenizer } from '../rules/rule-tokenizer.js';
import type { Rule } from '../rules/rule.js';

/** No rule outlives its line, so any line of a huge file gets its tokens without reading those above. */
const rules: readonly Rule[] = [
  {
    match:
      /\b(?:FATAL|CRITICAL|CRIT|SEVERE|ERROR|ERR|PANIC|EMERG|ALERT|FAILED|FAIL)\b|(?<=[[:]|level=)(?:error|fatal|crit)\b|\b(?:[Ee]rror|[Ff]atal)(?=:)|\b[A-Z]\w{0,80}(?:Exception|Error)\b/,
    kind: 'invalid',
  },
  { match: /\bWARN(?:ING)?\b|(?<=[[:]|level=)warn(?:ing)?\b|\b[Ww]arning(?=:)/, kind: 'warning' },
  { match: /\b(?:INFO|NOTICE)\b|(?<=[[:]|level=)(?:info|notice)\b/, kind: 'keyword' },
  { match: /\b(?:DEBUG|TRACE|VERBOSE|FINE(?:R|ST)?)\b|(?<=[[:]|level=)(?:debug|trace)\b/, kind: 'comment' },
  {
    match:
      /\b(?:\d{4}[-/]\d\d[-/]\d\d(?:[T ](?=\d\d:))?|\d\d\/\w{2,3}\/\d{4}:?|(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec) {1,2}\d\d?\b)/,
    kind: 'label',
  },
  {
    match:
      /\b[a-z][a-z\d+]{1,15}:\/\/[^\s"'<>)\]]+|\b(?:\d{1,3}\.){3}\d{1,3}(?::\d+)?\b|\b(?:[\da-fA-F]{1,4}:){5,7}[\da-fA-F]{1,4}\b|(?<![\w:])(?:[\da-f]{1,4}(?::[\da-f]{1,4}){0,6})?::[\da-f]{1,4}(?::[\da-f]{1,4}){0,6}\b|\b\w[\w.+-]{0,63}@[\w-]+\.[\w.-]+/,
    kind: 'link',
  },
  {
    match: /(?<![\d:])\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z| ?[+-]\d\d:?\d\d)?|(?<=\d{4}:)\d\d:\d\d:\d\d(?: [+-]\d{4})?/,
    kind: 'label',
  },
  { match: /(?<!\\)"(?:[^"\\]|\\.)*"(?=:)/, kind: 'property' },
  { match: /(?<=": ?)"(?:error|fatal|ERROR|FATAL)"/, kind: 'invalid' },
  { match: /(?<=": ?)"(?:warn|warning|WARN|WARNING)"/, kind: 'warning' },
  { match: /(?<!\\)"(?:[^"\\]|\\.)*"/, kind: 'string' },
  { match: /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b|\b(?:true|false|null)\b/, kind: 'constant' },
  { match: /(?<![\w.-])(?:0x[\da-fA-F]+|\d+(?:\.\d+)?(?:[mnu]?s|[kKMG]i?B)?)(?![\w-]|\.\d)/, kind: 'number' },
  { match: /[A-Za-z_]\w*/, kind: (_word, line, end) => (line[end] === '=' ? 'property' : 'plain') },
];

export const log = /* @__PURE__ */ defineLanguage({
  ...identityOf('log'),
  ...withAnsi(createRuleTokenizer(rules)),
  quotes: '',
  folding: ['indentation'],
  indentation: { layout: 'fixed' },
});

export default log;
