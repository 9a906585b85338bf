import type { MotionArgs, Pos } from '../adapter/engine-types.js';
import type { Adapter } from '../adapter/adapter.js';
import type { Motion } from '../adapter/engine.js';
import { isWordUnit } from '../adapter/line-units.js';

/** A start, and an end that is no part of the object. */
type Span = [start: Pos, end: Pos];

const PAIRS = ['()b', '[]', '{}B', '<>'];
/** How far from the caret tags are looked for. */
const TAG_REACH = 200_000;

function bracketSpan(cm: Adapter, head: Pos, pair: string, args: MotionArgs): Span | null {
  const within = cm.getTokenTypeAt({ ...head, ch: head.ch + 1 });
  const text = cm.getLine(head.line);
  let open = cm.scanForBracket({ ...head, ch: head.ch + (text[head.ch] === pair[0] ? 1 : 0) }, -1, pair, within);
  // Outside any pair, Vim takes the next one.
  for (let { line } = head; !open && line <= cm.lastLine(); line++) {
    const ch = cm.getLine(line).indexOf(pair[0]!, line === head.line ? head.ch : 0);
    if (ch >= 0) open = { line, ch };
  }
  for (let left = args.repeat; open && left > 1; left--) open = cm.scanForBracket(open, -1, pair, within);
  const close = open && cm.scanForBracket({ ...open, ch: open.ch + 1 }, 1, pair, within);
  if (!open || !close) return null;
  if (!args.textObjectInner) return [open, { ...close, ch: close.ch + 1 }];

  // An inner object excludes the line breaks between the brackets and their content.
  const startsBelow = open.line < close.line && open.ch === cm.getLine(open.line).length - 1;
  const start = startsBelow ? { line: open.line + 1, ch: 0 } : { ...open, ch: open.ch + 1 };
  if (close.line === open.line || cm.firstNonBlank(close.line).ch < close.ch) return [start, close];
  if (start.line === close.line) return [start, start];
  if (cm.vim.visualMode) return [start, { line: close.line, ch: 0 }];
  args.linewise = startsBelow;
  return [start, { line: close.line - 1, ch: cm.getLine(close.line - 1).length }];
}

function quoteSpan(cm: Adapter, { line, ch }: Pos, quote: string, args: MotionArgs): Span | null {
  const text = cm.getLine(line);
  const quotes = [...text.matchAll(/\\.|["'`]/g)].filter(([found]) => found === quote).map(({ index }) => index);
  const own = quotes.indexOf(ch);
  const first =
    own >= 0
      ? own - (own % 2)
      : Math.max(
          0,
          quotes.findLastIndex((at) => at < ch),
        );
  let [from, to] = quotes.slice(first, first + 2);
  if (from === undefined || to === undefined) return null;
  if (args.textObjectInner && args.repeat < 2) from++;
  else to++;
  if (!args.textObjectInner) {
    const after = /^[ \t]*/.exec(text.slice(to))![0].length;
    if (after) to += after;
    else from = text.slice(0, from).trimEnd().length;
  }
  return [
    { line, ch: from },
    { line, ch: to },
  ];
}

function tagSpan(cm: Adapter, head: Pos, args: MotionArgs): Span | null {
  const offset = Math.max(cm.indexFromPos(head), cm.indexFromPos(cm.firstNonBlank(head.line)));
  const base = Math.max(0, offset - TAG_REACH);
  const text = cm.doc.slice(base, Math.min(cm.doc.length, offset + TAG_REACH));
  const open: RegExpExecArray[] = [];
  let left = args.repeat;
  for (const tag of text.matchAll(/<(\/?)([^\s<>/!]+)(?:=>|[^<>])*>/g)) {
    if (tag[0].endsWith('/>')) continue;
    if (!tag[1]) open.push(tag);
    const index = tag[1] ? open.findLastIndex((other) => other[2]!.toLowerCase() === tag[2]!.toLowerCase()) : -1;
    const [opener] = index < 0 ? [] : open.splice(index);
    const end = tag.index + tag[0].length;
    if (!opener || base + opener.index > offset || base + end <= offset || --left > 0) continue;
    const [from, to] = args.textObjectInner ? [opener.index + opener[0].length, tag.index] : [opener.index, end];
    return [cm.posFromIndex(base + from), cm.posFromIndex(base + to)];
  }
  return null;
}

/** Words within a line. `undefined` where the object would reach into the next. */
function wordSpan(cm: Adapter, { line, ch }: Pos, isBig: boolean, args: MotionArgs): Span | undefined {
  const text = cm.getLine(line);
  const kindAt = (at: number) => (/\s/.test(text[at]!) ? 'blank' : isBig || isWordUnit(text[at]!) ? 'word' : 'sign');
  const span = runsAround(ch, text.length, kindAt, args, false);
  if (!text && args.textObjectInner)
    return [
      { line, ch },
      { line, ch },
    ];
  return (
    span && [
      { line, ch: span[0] },
      { line, ch: span[1] },
    ]
  );
}

/**
 * Some runs of like characters or lines, from the one at `start`. An inner object counts the blank runs. Any other takes
 * those after its own or, if there are none, those before.
 */
function runsAround(
  start: number,
  length: number,
  kindAt: (at: number) => string,
  args: MotionArgs,
  takesEdge: boolean,
) {
  const isBlank = (at: number) => at >= 0 && at < length && kindAt(at) === 'blank';
  function skip(at: number, step: number): number {
    const kind = kindAt(at);
    while (at >= 0 && at < length && kindAt(at) === kind) at += step;
    return at;
  }
  if (start >= length) return undefined;
  let [from, to] = [skip(start, -1) + 1, start];
  for (let left = args.repeat; left > 0; left--) {
    if (!args.textObjectInner && isBlank(to)) to = skip(to, 1);
    if (to >= length) return undefined;
    to = skip(to, 1);
  }
  if (args.textObjectInner || isBlank(start)) return [from, to] as const;
  if (isBlank(to)) to = skip(to, 1);
  else if (isBlank(from - 1) && (takesEdge || skip(from - 1, -1) >= 0)) from = skip(from - 1, -1) + 1;
  return [from, to] as const;
}

function selectParagraphs(cm: Adapter, head: Pos, args: MotionArgs): Span | null {
  const lines = runsAround(
    head.line,
    cm.lineCount(),
    (line) => (cm.getLine(line).trim() ? 'text' : 'blank'),
    args,
    true,
  );
  if (!lines) return cm.fail();
  if (lines[1] === cm.lineCount()) cm.requireWhole();
  args.linewise = true;
  if (cm.vim.visualMode) [cm.vim.visualLine, cm.vim.visualBlock] = [true, false];
  return [
    { line: lines[0], ch: 0 },
    { line: lines[1] - 1, ch: 0 },
  ];
}

/**
 * The engine has sentences, and extends a selection by words and paragraphs. Its other objects take no count, or take
 * other text where Vim's would fail.
 */
export const selectObject: Motion = function (cm, head, args, vim, input) {
  const name = args.selectedCharacter!;
  const pair = PAIRS.find((names) => names.includes(name));
  const isExtended = vim.visualMode && cm.indexFromPos(vim.sel.anchor) !== cm.indexFromPos(head);
  if (name === 'p' && !isExtended) return selectParagraphs(cm, head, args);
  const word = /w/i.test(name) && !isExtended && wordSpan(cm, head, name === 'W', args);
  if (word) return vim.visualMode ? [word[0], { ...word[1], ch: Math.max(0, word[1].ch - 1) }] : word;
  if (!pair && !`"'\`t`.includes(name)) return this.textObjectManipulation!(cm, head, args, vim, input) ?? cm.fail();
  const find = (repeat: number) => {
    args.repeat = repeat;
    return pair
      ? bracketSpan(cm, head, pair, args)
      : name === 't'
        ? tagSpan(cm, head, args)
        : quoteSpan(cm, head, name, args);
  };
  let span = find(args.repeat);
  if (!span || !vim.visualMode) return span ?? cm.fail();
  // If the object is already selected, take the one around it.
  const isSelected = ([start, end]: Span) =>
    cm.indexFromPos(start) >= cm.main.from && cm.indexFromPos(end) <= cm.main.to;
  for (let step = 0; span && isExtended && isSelected(span) && (pair || name === 't' || step === 0); step++)
    span = find(args.repeat + 1);
  if (!span) return cm.fail();
  vim.visualLine = vim.visualBlock = false;
  return [span[0], cm.posFromIndex(Math.max(cm.indexFromPos(span[0]), cm.indexFromPos(span[1]) - 1))];
};
