import { LAST_CHANGE, type Adapter } from '../adapter/adapter.js';
import { Refusal } from '../adapter/refusal.js';
import { findMatch, rememberPattern } from '../search/find.js';
import { compilePattern, splitAtDelimiter } from '../search/pattern.js';

/** The last line for commands on the whole text. What follows a final break is no line to Vim. */
export function lastFullLine(cm: Adapter): number {
  cm.requireWhole();
  const last = cm.lastLine();
  return last > 0 && cm.doc.lineStart(last) === cm.doc.length ? last - 1 : last;
}

/** Reads an address, such as `12`, `'a+1` or `/end/`. Lines count from 0, so the address `0` gives -1. */
export function parseAddress(cm: Adapter, text: string, current: number): [line: number | undefined, rest: string] {
  let line: number | undefined;
  let rest = text.trimStart();
  const [start = ''] = /^(?:\d+|[.$]|'.)/.exec(rest) ?? [];
  rest = rest.slice(start.length);
  if (start === '.') line = current;
  else if (start === '$') line = Math.max(lastFullLine(cm), current);
  else if (start[0] === "'") {
    const name = start[1]!;
    line = cm.posOfMark(name === "'" ? cm.memory.jumps.at(-1) : name === '.' ? LAST_CHANGE : cm.vim.marks[name])?.line;
    if (line === undefined) throw new Refusal(cm.messages.badRange);
  } else if (start) line = Number(start) - 1;

  while (/^[/?]/.test(rest)) {
    const forward = rest[0] === '/';
    const [source, after = ''] = splitAtDelimiter(rest.slice(1), rest[0]!);
    const pattern = compilePattern(cm, source);
    rememberPattern(cm, pattern, forward);
    const { from, to } = cm.doc.line(Math.max(0, Math.min(line ?? current, cm.lastLine())));
    const match = findMatch(cm, pattern, forward ? to : from, forward);
    if (!match) throw new Refusal(cm.messages.notFound(pattern.text));
    [line, rest] = [cm.doc.lineAt(match.from), after];
  }
  for (let step; (step = /^\s*([+-])(\d*)/.exec(rest)); rest = rest.slice(step[0].length))
    line = (line ?? current) + Number(step[1]! + (step[2] || 1));
  if (line !== undefined && line >= cm.lastLine()) cm.requireWhole();
  return [line, rest.trimStart()];
}

/** Reads the range before a command. Its lines may lie outside the document. */
export function parseRange(cm: Adapter, text: string): [lines: [number, number] | undefined, rest: string] {
  const given = text.replace(/^[\s:]+/, '').replace(/^\*/, "'<,'>");
  if (given[0] === '%') return [[0, lastFullLine(cm)], given.slice(1).trimStart()];
  const current = cm.getCursor().line;
  const [first, rest] = parseAddress(cm, given, current);
  if (!/^[,;]/.test(rest)) return [first === undefined ? undefined : [first, first], rest];
  const [last = current, command] = parseAddress(cm, rest.slice(1), rest[0] === ';' ? (first ?? current) : current);
  return [[Math.min(first ?? current, last), Math.max(first ?? current, last)], command];
}
