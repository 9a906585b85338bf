import { callKind, names } from './common-rules.js';
import type { RegionRule, Rule } from './rule.js';

/** A string in which only a doubled quote is special. A backslash is just a backslash. */
export const sqlString: RegionRule = { begin: /[nxb]?'/i, end: /'(?!')/, kind: 'string', inside: [{ match: /''/ }] };

/** The rules of standard SQL, with a dialect's further words. They ignore case, so that one search serves them all. */
export function sqlRules(words: { keyword: string; type: string }): Rule[] {
  return [
    { match: /--.*/i, kind: 'comment' },
    { begin: /\/\*/i, end: '*/', kind: 'comment' },
    sqlString,
    { match: /"[^"]*"/i, kind: 'property' },
    { match: /0x[\da-f]*|(?:\d+(?:\.(?!\.)\d*)?|(?<![.\w])\.\d+)(?:e[+-]?\d+)?/i, kind: 'number' },
    names(
      {
        keyword: `add all alter and any as asc begin between by call cascade case cast check close collate column commit
        constraint create cross current cursor database declare default delete desc distinct drop else end escape except
        execute exists fetch first for foreign from full function grant group having if in index inner insert intersect
        into is join key left like matched merge natural next not of offset on only open or order outer over partition
        primary procedure references replace return returns revoke right rollback row rows savepoint schema select
        sequence set some table then to transaction trigger truncate union unique update using values view when where
        while with ${words.keyword}`,
        type: `bigint binary bit blob boolean char character clob date dec decimal double float int integer interval nchar
        numeric precision real smallint time timestamp varbinary varchar varying ${words.type}`,
        constant: 'null true false current_date current_time current_timestamp current_user',
      },
      callKind,
      /[a-z_\xa1-\uffff][\w$#\xa1-\uffff]*/i,
    ),
    { match: /:=|[-+*/%<>=!|&^~]/i, kind: 'operator' },
  ];
}

export const sqlSettings = {
  lineComment: '--',
  blockComment: ['/*', '*/'],
  folding: ['indentation', 'brackets', 'comments'],
  indentation: {
    increase: /(?:^|\s)(?:begin|then|else|loop|declare)\s*$/i,
    decrease: /^\s*(?:end|else|elsif|exception)\b/i,
  },
} as const;
