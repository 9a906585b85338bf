import { convertLineBreaks } from '../../core.js';
import type { Adapter } from '../adapter/adapter.js';
import { getEngine } from '../adapter/engine.js';
import { Refusal } from '../adapter/refusal.js';

export interface Content {
  /** Whole lines end in a break. */
  readonly text: string;
  readonly linewise?: boolean;
  readonly blockwise?: boolean;
}

const isClipboard = (cm: Adapter, name?: string) => (name ? name === '+' || name === '*' : !!cm.option('clipboard'));

/** Stores what an operator took. The system clipboard is written only once the key cannot be taken back. */
export function writeRegister(cm: Adapter, name: string | undefined, isYank: boolean, content: Content): void {
  const { text, linewise, blockwise } = content;
  const registers = getEngine().getRegisterController();
  if (!text) return;
  if (!isClipboard(cm, name)) {
    registers.pushText(name, isYank ? 'yank' : 'delete', text, linewise, blockwise);
    // The engine forgets the kind of what it copies from a named register.
    if (name && name !== '_') {
      const named = registers.getRegister(name);
      registers.unnamedRegister.setText(named.toString(), named.linewise, named.blockwise);
    }
    return;
  }
  registers.pushText(undefined, isYank ? 'yank' : 'delete', text, linewise, blockwise);
  registers.getRegister('+').setText(text, linewise, blockwise);
  const { memory } = cm;
  memory.unsentYank = content;
  cm.driver.later(async () => {
    // A macro may yank many times, and only its last text needs to be written.
    if (memory.unsentYank !== content) return;
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      cm.driver.show(cm.messages.clipboardRefused, true);
    }
    if (memory.unsentYank === content) memory.unsentYank = undefined;
  });
}

export function readRegister(cm: Adapter, name?: string): Content {
  const usesClipboard = isClipboard(cm, name);
  const register = getEngine()
    .getRegisterController()
    .getRegister(usesClipboard ? '+' : name);
  const own = {
    text: name === '_' ? '' : register.toString(),
    linewise: register.linewise,
    blockwise: register.blockwise,
  };
  // Until a yank has been written, as within a macro, the clipboard still holds older text.
  if (!usesClipboard || cm.memory.unsentYank) return own;
  const read = cm.driver.waitFor('clipboard', async () => navigator.clipboard?.readText().catch(() => undefined));
  // If no register was named, a refused clipboard falls back to the last yank.
  if (read === undefined && name) throw new Refusal(cm.messages.clipboardRefused);
  const text = convertLineBreaks(read ?? own.text, 'lf');
  return text === own.text ? own : { text, linewise: text.endsWith('\n') };
}
