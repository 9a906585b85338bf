import { deeper, shallower, type IndentStyle } from '../indentation.js';
import type { IndentationRules } from '../syntax.js';
import { matches, withEmptyParentheses } from './code-text.js';
import type { Scope, Statement } from './scope.js';

const QUESTION = /^\?(?![.?])/;
const COLON = /^:(?!:)/;
const MEMBER = /^(?:[?&]?\.|->)/;
/** A parenthesis that groups or holds a condition, and is not that of a call. */
const GROUP = /(?:^|[^\w$)\]>])\($/;

const headsOneStatement = ({ increaseOnce }: IndentationRules, { code }: Statement) =>
  !!increaseOnce && matches(increaseOnce, withEmptyParentheses(code));

/** The width of the signs that make a statement an item of a list, such as YAML's dashes. */
export function itemWidth({ item }: IndentationRules, code: string): number {
  return (item && code.trimStart().match(item)?.[0].length) ?? 0;
}

/** Whether a line of this code belongs to the last statement of a scope. */
export function continues({ outline }: Scope, rules: IndentationRules, code: string): boolean {
  const statement = outline.at(-1);
  if (!statement) return false;
  if (matches(rules.unfinished, statement.code)) return true;
  if (/[;,]$/.test(statement.code) || matches(rules.increase, statement.code)) return false;
  // A brace on a line of its own belongs to the header above it.
  if (/^\s*\{/.test(code)) return !!rules.continuation && !statement.code.endsWith('}');
  return matches(rules.continuation, code) && !headsOneStatement(rules, statement);
}

/** The `?` lines that are open after a further line of a statement. */
export function questionsAfter(questions: readonly string[], lead: string, indent: string): readonly string[] {
  return QUESTION.test(lead)
    ? [...questions.slice(-32), indent]
    : COLON.test(lead)
      ? questions.slice(0, -1)
      : questions;
}

/** The indentation of a further line of the last statement. */
export function wrappedIndent(scope: Scope, rules: IndentationRules, code: string, style: IndentStyle): string {
  const statement = scope.outline.at(-1)!;
  const last = scope.last!;
  const lead = code.trimStart();
  const further = deeper(last.indent, style);
  if (lead[0] === '{' && !matches(rules.unfinished, statement.code)) return statement.indent;
  if (scope.aligned !== undefined) return last.indent;
  if (QUESTION.test(lead) || /(?:[^=!<>]=|=>|\S:)$/.test(statement.code)) return further;
  if (COLON.test(lead) && last.questions.length > 0) return last.questions.at(-1)!;
  if (MEMBER.test(lead)) return MEMBER.test(last.lead) ? last.indent : further;
  if (/^[|&] /.test(lead) && last.lead[0] === lead[0]) return last.indent;
  if (last.isWrapped) return /^[?:] /.test(last.lead) ? further : last.indent;
  return GROUP.test(scope.header) ? last.indent : further;
}

/** The indentation of a statement that has nothing special at its start. */
export function nextIndent(scope: Scope, rules: IndentationRules, style: IndentStyle): string {
  const { outline } = scope;
  const statement = outline.at(-1);
  if (!statement) return scope.opener ? (scope.aligned ?? deeper(scope.base, style)) : '';
  const inItem = statement.indent + ' '.repeat(itemWidth(rules, statement.code));
  const inScope = deeper(scope.base, style);
  // A label that is set in by less than a level, as ` public:` may be, leaves the members where they are.
  if (scope.opener && statement.code.endsWith(':') && statement.indent.length < inScope.length) return inScope;
  if (matches(rules.increase, statement.code) || headsOneStatement(rules, statement)) return deeper(inItem, style);
  // The keys of a mapping stand under its first, though that follows a dash.
  if (inItem !== statement.indent && /^[^[{]*?:(?:\s|$)/.test(statement.code)) return inItem;
  let index = outline.length - 1;
  if (matches(rules.decreaseAfter, statement.code)) {
    return outline[index - 1]?.indent ?? shallower(statement.indent, style);
  }
  while (index > 0 && headsOneStatement(rules, outline[index - 1]!)) index--;
  return outline[index]!.indent;
}

/** The indentation of the statement that a branch, such as `else` or `case`, belongs to. At most `maxCells` deep. */
export function branchIndent(
  scope: Scope,
  rules: IndentationRules,
  code: string,
  maxCells: number,
): string | undefined {
  const under = rules.branches?.find(({ line }) => matches(line, code))?.under;
  if (!under) return undefined;
  const last = scope.outline.at(-1);
  // An item right after a key is the first of a new list.
  if (last && itemWidth(rules, `${code} `) && matches(rules.increase, last.code)) return undefined;
  const owner = scope.outline.findLast((statement) => statement.cells <= maxCells && matches(under, statement.code));
  return owner?.indent ?? (scope.opener && matches(under, scope.header) ? scope.base : undefined);
}

/** The indentation of a word that ends a block, such as `end`. */
export function endIndent(scope: Scope, rules: IndentationRules, style: IndentStyle): string {
  const { outline } = scope;
  const header = outline.findLast(({ code }) => matches(rules.increase, code));
  return header?.indent ?? (scope.opener ? scope.base : shallower(outline.at(-1)?.indent ?? '', style));
}
