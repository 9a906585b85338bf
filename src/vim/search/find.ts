import { createFindAndReplace, ifLoaded, type TextRange } from '../../core.js';
import type { Adapter } from '../adapter/adapter.js';
import { getEngine, type Motion } from '../adapter/engine.js';
import type { Pattern } from '../adapter/memory.js';
import { nextMatch } from './matches.js';
import { compilePattern, literalPattern } from './pattern.js';

/** Text that is in memory is searched at once. The kit's search takes over where the pages of a file are not. */
function findWithoutWrap(cm: Adapter, { regex }: Pattern, offset: number, forward: boolean): TextRange | undefined {
  const { doc } = cm;
  const near = ifLoaded(() => [nextMatch(doc, regex, offset, forward)]);
  if (forward && !near?.[0]) cm.requireWhole();
  if (near) return near[0];
  return cm.driver.waitFor(`${forward} ${offset} ${doc.length} ${regex}`, (signal) => {
    const document = { id: doc, name: '', read: () => ({ text: doc }) };
    return createFindAndReplace({ targets: [{ name: '', documents: () => [document] }] }).findNext(
      { text: regex.source, mode: 'regex', matchCase: !regex.ignoreCase },
      {
        signal,
        silent: true,
        wrap: false,
        direction: forward ? 'forward' : 'backward',
        from: Math.min(doc.length, forward ? offset + 1 : offset),
      },
    );
  });
}

export function findMatch(cm: Adapter, pattern: Pattern, offset: number, forward: boolean): TextRange | null {
  let match = findWithoutWrap(cm, pattern, offset, forward);
  if (!match && cm.option('wrapscan')) {
    cm.requireWhole();
    match = findWithoutWrap(cm, pattern, forward ? -1 : cm.doc.length + 1, forward);
    cm.say(cm.messages.wrapped);
  }
  return match ?? cm.fail(cm.messages.notFound(pattern.text));
}

/** Makes a pattern the one that `n` finds. */
export function rememberPattern(cm: Adapter, pattern: Pattern, forward = cm.memory.search?.forward ?? true): void {
  cm.memory.search = { ...pattern, forward };
  cm.memory.showsMatches = true;
  getEngine().getRegisterController().getRegister('/').setText(pattern.text);
}

function findRepeatedly(cm: Adapter, start: number, isOnward: boolean | undefined, count: number): TextRange | null {
  const pattern = compilePattern(cm, '');
  const forward = cm.memory.search!.forward === !!isOnward;
  cm.memory.showsMatches = true;
  let match: TextRange | null = { from: start, to: start };
  for (let left = count; match && left > 0; left--) {
    cm.driver.checkTime();
    match = findMatch(cm, pattern, match.from, forward);
  }
  return match;
}

/** The word at an offset, or else the next one in its line. */
export function wordAtOrAfter({ doc }: Adapter, offset: number, word = /[\p{L}\p{N}\p{M}_]+/gu) {
  const { from, text } = doc.line(doc.lineAt(offset));
  const match = [...text.matchAll(word)].find(({ index, 0: found }) => from + index + found.length > offset);
  return match && { from: from + match.index, text: match[0] };
}

export const searchMotions = {
  findNext(cm, head, { forward, repeat }, vim) {
    const offset = cm.indexFromPos(head);
    let match = findRepeatedly(cm, offset, forward, repeat);
    // The caret cannot stand at the end of a line, so a match there would be found for ever.
    const isStuck =
      match && !vim.visualMode && match.from === offset + 1 && head.ch === cm.getLine(head.line).length - 1;
    if (isStuck) match = findRepeatedly(cm, offset + 1, forward, 1);
    return match && cm.posFromIndex(match.from);
  },

  /** `*` and `#`. */
  findWord(cm, head, args) {
    const offset = cm.indexFromPos(head);
    const word = wordAtOrAfter(cm, offset);
    const found = word ?? wordAtOrAfter(cm, offset, /[^\s\p{L}\p{N}_]+/gu);
    if (!found) return cm.fail();
    const source = literalPattern(cm, found.text, !!word && !!args.isWhole);
    rememberPattern(cm, compilePattern(cm, source, cm.option('ignorecase')), args.forward);
    const match = findRepeatedly(cm, found.from, true, args.repeat);
    return match && cm.posFromIndex(match.from);
  },

  /** `gn` and `gN`. */
  findAndSelectNextInclusive(cm, head, { forward = true }, vim, { operator }) {
    const pattern = compilePattern(cm, '');
    const offset = cm.indexFromPos(head);
    const around = ifLoaded(() => nextMatch(cm.doc, pattern.regex, offset + 1, false));
    const match = around && around.to > offset && !vim.visualMode ? around : findMatch(cm, pattern, offset, forward);
    if (!match) return null;
    const [from, to] = [cm.posFromIndex(match.from), cm.posFromIndex(operator ? match.to : match.to - 1)];
    if (operator) return [from, to];
    if (vim.visualMode) return forward ? to : from;
    vim.visualMode = true;
    return forward ? [from, to] : [to, from];
  },

  /** `/` and `?`. The command that waits for the match is taken up again when the line is entered. */
  askForPattern(cm, _head, { forward }, _vim, waiting) {
    cm.memory.commandLine = { prefix: forward ? '/' : '?', text: '', initial: '', waiting };
    return null;
  },
} satisfies Record<string, Motion>;
