import { splitGraphemes } from '../../core.js';
import type { Adapter } from '../adapter/adapter.js';
import { ChangeList } from '../adapter/change-list.js';
import { getEngine } from '../adapter/engine.js';
import { Refusal } from '../adapter/refusal.js';
import { rememberPattern } from '../search/find.js';
import { matchesIn } from '../search/matches.js';
import { compilePattern, splitAtDelimiter } from '../search/pattern.js';
import { substitute } from '../search/substitute.js';
import type { VimCommand, VimCommandCall } from '../settings.js';
import { addJump, joinLines, undoOrRedo } from './actions.js';
import { lastFullLine, parseAddress, parseRange } from './ex-range.js';
import { changeMapping, setOptions } from './ex-settings.js';
import { contentOf, deleteLines, loadLines, startInsert, type Lines } from './operators.js';
import { insertLines } from './put.js';
import { readRegister, writeRegister } from './registers.js';

/*
 * The engine's own `:s` and `:g` are not used. They put the last replacement where an empty one is given, stop at the
 * first line without a match, and run out of stack after some thousand lines.
 */

interface Call {
  readonly name: string;
  readonly bang: boolean;
  readonly argument: string;
  /** As given, so the first may be -1. */
  readonly range: Lines | undefined;
  /** The range, or else the caret's line. */
  readonly lines: Lines;
  readonly isInGlobal: boolean;
}

const linesOrAll = (cm: Adapter, { range, lines }: Call) => loadLines(cm, range ? lines : [0, lastFullLine(cm)]);

/** The register and the lines of a command that takes `[register] [count]`. */
function operandOf(cm: Adapter, { argument, lines }: Call): [register: string | undefined, lines: Lines] {
  const match = /^([^\d\s])?\s*(\d*)\s*$/.exec(argument);
  if (!match) throw new Refusal(cm.messages.badArgument(argument));
  return [match[1], match[2] ? [lines[1], Math.min(lines[1] + Math.max(1, +match[2]) - 1, cm.lastLine())] : lines];
}

function copyOrMove(cm: Adapter, { name, argument, lines }: Call): void {
  const [target, rest] = parseAddress(cm, argument, cm.getCursor().line);
  const [first, last] = lines;
  const moves = name[0] === 'm';
  if (
    target === undefined ||
    rest ||
    target < -1 ||
    target > cm.lastLine() ||
    (moves && target >= first && target < last)
  )
    throw new Refusal(cm.messages.badRange);
  const count = last - first + 1;
  if (!moves || (target !== last && target !== first - 1)) {
    insertLines(cm, target + 1, contentOf(cm, lines).text);
    if (moves) deleteLines(cm, target < first ? [first + count, last + count] : lines);
  }
  cm.setCursor(cm.firstNonBlank(moves && target >= last ? target : target + count));
}

function global(cm: Adapter, call: Call): void {
  const { argument, name, bang } = call;
  if (call.isInGlobal || !/^[^\w\s\\"|]/.test(argument)) throw new Refusal(cm.messages.badArgument(argument));
  const [source, command] = splitAtDelimiter(argument.slice(1), argument[0]!);
  const pattern = compilePattern(cm, source);
  rememberPattern(cm, pattern);
  const [first, last] = linesOrAll(cm, call);
  const { doc } = cm;
  const matching = new Set<number>();
  for (const { from } of matchesIn(doc, pattern.regex, doc.lineStart(first), doc.lineEnd(last)))
    matching.add(doc.lineAt(from));
  const lines: number[] = [];
  for (let line = first; line <= last; line++) if (matching.has(line) !== (bang || name[0] === 'v')) lines.push(line);
  if (lines.length === 0) return cm.say(cm.messages.notFound(pattern.text), true);
  if (!command?.trim() || /^\s*p(?:rint)?$/.test(command)) {
    cm.setCursor(cm.firstNonBlank(lines.at(-1)!));
    return cm.say(
      lines
        .slice(0, 1000)
        .map((line) => doc.line(line).text)
        .join('\n'),
    );
  }

  const changes = new ChangeList();
  cm.followers.add(changes);
  try {
    for (const line of lines) {
      cm.driver.checkTime();
      const [start, end] = [doc.lineStart(line), line < doc.lineCount - 1 ? doc.lineStart(line + 1) : doc.length];
      const from = changes.mapOffset(start, 'after');
      // The command has deleted this line while it ran on an earlier one.
      if (start < end && from >= changes.mapOffset(end, 'before')) continue;
      cm.select(cm.doc.lineStart(cm.doc.lineAt(from)));
      runEx(cm, command, true);
      cm.memory.failed = false;
    }
  } finally {
    cm.followers.delete(changes);
  }
  if (/^\s*s\W/.test(command)) cm.setCursor(cm.firstNonBlank(cm.getCursor().line));
}

function normal(cm: Adapter, { argument, range, lines }: Call): void {
  const { memory } = cm;
  if (range) loadLines(cm, lines);
  memory.literalDepth++;
  for (let line = lines[0]; line <= lines[1]; line++) {
    if (range) cm.setCursor(Math.min(line, cm.lastLine()), 0);
    cm.driver.play(splitGraphemes(argument));
    memory.failed = false;
    cm.driver.play(['<Esc>']);
  }
  memory.literalDepth--;
}

const callOf = ({ argument, bang, range, lines: [first, last] }: Call): VimCommandCall => ({
  argument: argument.trim(),
  bang,
  lines: range && { first, last },
});

/** Runs functions of the app's, each when the one before is done, and shows what they answer or throw. */
async function callApp(cm: Adapter, call: Call, commands: readonly VimCommand[]): Promise<void> {
  try {
    for (const command of commands) {
      const result = command(cm.store, callOf(call));
      const isPending = typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
      const answer = isPending ? await result : result;
      if (typeof answer === 'string') cm.driver.show(answer, false);
    }
  } catch (error) {
    cm.driver.show(error instanceof Error ? error.message : String(error), true);
  }
}

function writeOrQuit(cm: Adapter, call: Call): void {
  const { onWrite, onQuit } = cm.settings();
  const [needed, optional] = call.name[0] === 'q' ? [onQuit] : [onWrite, /^(?:wq|x)/.test(call.name) && onQuit];
  if (!needed) throw new Refusal(cm.messages.unknownCommand(call.name));
  cm.driver.later(() => callApp(cm, call, optional ? [needed, optional] : [needed]));
}

const byEngine = (cm: Adapter, { name, bang, argument }: Call) =>
  getEngine().handleEx(cm, `${name}${bang ? '!' : ''}${argument && ' '}${argument}`);

/** By their names as Vim's manual writes them, in which the part in brackets can be left out. */
const COMMANDS: Readonly<Record<string, (cm: Adapter, call: Call) => unknown>> = {
  's[ubstitute] &': (cm, { lines, argument, isInGlobal }) =>
    substitute(cm, ...loadLines(cm, lines), argument, isInGlobal),
  'g[lobal] v[global]': global,
  'norm[al]': normal,
  'm[ove] co[py] t': copyOrMove,
  'w[rite] wa[ll] up[date] wq x[it] q[uit] qa[ll]': writeOrQuit,
  'reg[isters] marks delm[arks]': byEngine,
  'se[t] setl[ocal]': (cm, { argument }) => setOptions(cm, argument.trim()),
  'noh[lsearch]': (cm) => (cm.memory.showsMatches = false),
  'u[ndo]': (cm) => undoOrRedo(cm, 'undo', 1),
  'red[o]': (cm) => undoOrRedo(cm, 'redo', 1),
  'star[tinsert]': (cm) => startInsert(cm),
  'd[elete] y[ank]'(cm, call) {
    const [register, lines] = operandOf(cm, call);
    writeRegister(cm, register, call.name[0] === 'y', contentOf(cm, lines));
    if (call.name[0] === 'y') return;
    cm.startAt(cm.indexFromPos(cm.firstNonBlank(lines[0])));
    cm.setCursor(deleteLines(cm, lines));
  },
  'pu[t]'(cm, call) {
    const text = readRegister(cm, call.argument.trim() || undefined).text.replace(/\n?$/, '\n');
    const line = Math.max(0, (call.range ?? call.lines)[1] + (call.bang ? 0 : 1));
    insertLines(cm, line, text);
    cm.setCursor(cm.firstNonBlank(line + text.split('\n').length - 2));
  },
  'j[oin]'(cm, call) {
    const [first, last] = loadLines(cm, operandOf(cm, call)[1]);
    joinLines(cm, first, Math.min(Math.max(first + 1, last), cm.lastLine()), call.bang);
    cm.setCursor(cm.firstNonBlank(first));
  },
  '> <'(cm, call) {
    const more = /^[<>]*/.exec(call.argument)![0].length;
    const [first, last] = loadLines(cm, operandOf(cm, { ...call, argument: call.argument.slice(more).trim() })[1]);
    for (let line = first; line <= last; line++)
      for (let turn = 0; turn <= more; turn++) cm.indentLine(line, call.name === '>');
    cm.setCursor(cm.firstNonBlank(last));
  },
  'sor[t]'(cm, call) {
    const [first, last] = linesOrAll(cm, call);
    if (first < last) byEngine(cm, { ...call, name: `${first + 1},${last + 1}sort` });
    cm.setCursor(cm.firstNonBlank(first));
  },
};

function builtInCommand(name: string) {
  const fits = (form: string) => name.startsWith(form.split('[')[0]!) && form.replace(/[[\]]/g, '').startsWith(name);
  return Object.entries(COMMANDS).find(([forms]) => forms.split(' ').some(fits))?.[1];
}

/** Runs a command line. A name means a command of the app's, else one of Vim's, else one of the store's. */
export function runEx(cm: Adapter, text: string, isInGlobal = false): void {
  const [range, rest] = parseRange(cm, text);
  if (!rest) {
    if (range) addJump(cm, cm.main.head);
    return range && cm.setCursor(cm.firstNonBlank(range[1]));
  }
  if (range && (range[0] < -1 || range[1] > cm.lastLine())) throw new Refusal(cm.messages.badRange);
  const { commands = {} } = cm.settings();
  const [word = ''] = /^[\w.-]+/.exec(rest) ?? [];
  const own = Object.hasOwn(commands, word) ? commands[word] : undefined;
  const name = own ? word : /^(?:[a-z]+|.)/i.exec(rest)![0];
  const bang = rest[name.length] === '!' && name !== 's';
  const argument = rest.slice(name.length + Number(bang)).trimStart();
  const current = cm.doc.lineAt(cm.main.head);
  const lines: Lines = range ? [Math.max(0, range[0]), Math.max(0, range[1])] : [current, current];
  const call = { name, bang, argument, range, lines, isInGlobal };

  const command = builtInCommand(name);
  if (own) cm.driver.later(() => callApp(cm, call, [own]));
  else if (command) command(cm, call);
  else if (changeMapping(cm, name, argument)) return;
  else if (!cm.store.commandIds().includes(word)) throw new Refusal(cm.messages.unknownCommand(rest));
  else {
    if (range) cm.select(cm.doc.lineStart(lines[0]), cm.doc.lineEnd(lines[1]));
    cm.run(word, rest.slice(word.length).trim() || undefined);
  }
}
