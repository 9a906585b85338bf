import type { Adapter } from '../adapter/adapter.js';
import { getEngine } from '../adapter/engine.js';
import type { CommandLine } from '../adapter/memory.js';
import { Refusal } from '../adapter/refusal.js';
import { runEx } from '../commands/ex.js';
import { isNamed } from '../commands/notation.js';
import { readRegister } from '../commands/registers.js';
import { rememberPattern, wordAtOrAfter } from '../search/find.js';
import { compilePattern, splitAtDelimiter } from '../search/pattern.js';

export function historyOf({ prefix }: CommandLine) {
  const { exCommandHistoryController, searchHistoryController } = getEngine().getVimGlobalState_();
  return prefix === ':' ? exCommandHistoryController : searchHistoryController;
}

function enter(cm: Adapter, line: CommandLine): void {
  const { prefix, text, waiting } = line;
  const engine = getEngine();
  historyOf(line).pushInput(text);
  if (prefix === ':') {
    const { visualMode, sel } = cm.vim;
    if (visualMode) {
      engine.exitVisualMode(cm);
      cm.setCursor(sel.anchor.line < sel.head.line ? sel.anchor : sel.head);
    }
    runEx(cm, text);
    return void (text && engine.getRegisterController().getRegister(':').setText(text));
  }
  const [source, offset] = splitAtDelimiter(text, prefix);
  if (offset) throw new Refusal(cm.messages.badArgument(offset));
  rememberPattern(cm, compilePattern(cm, source), prefix === '/');
  cm.vim.inputState = waiting!;
  cm.driver.play(['n']);
}

/**
 * Handles a key in the command line. The field edits its own text, and sends only keys such as Enter. Characters come
 * from macros, or were typed before the field had the focus.
 */
export function pressInCommandLine(cm: Adapter, key: string): void {
  const { memory } = cm;
  const line = memory.commandLine!;
  const { text } = line;
  const setText = (next: string) => (memory.commandLine = { ...line, text: next });
  const prefix = memory.insertPrefix;
  memory.insertPrefix = undefined;
  if (key === '<Up>' || key === '<Down>') return void setText(historyOf(line).nextMatch(text, key === '<Up>') ?? text);

  if (prefix && key === '<C-w>') setText(text + (wordAtOrAfter(cm, cm.main.head)?.text ?? ''));
  else if (prefix)
    setText(text + (isNamed(key) ? '' : readRegister(cm, key).text.replace(/\n$/, '').replace(/\n/g, '\\n')));
  else if (key === '<C-r>') memory.insertPrefix = key;
  else if (key === '<CR>' || key === '<Esc>' || (key === '<BS>' && !text)) {
    memory.commandLine = undefined;
    if (key === '<CR>') enter(cm, line);
  } else if (key === '<BS>' || key === '<C-h>') setText(text.replace(/.$/u, ''));
  else if (key === '<C-w>') setText(text.replace(/(?:\w+|[^\w\s]+)?\s*$/, ''));
  else if (key === '<C-u>') setText('');
  else if (!isNamed(key)) setText(text + key);
  historyOf(line).reset();
}
