import type { Adapter } from '../adapter/adapter.js';
import { Refusal } from '../adapter/refusal.js';
import { defaultOptions, type MappingMode, type VimOptions } from '../settings.js';

const SHORT_NAMES: Readonly<Record<string, string>> = {
  ic: 'ignorecase',
  scs: 'smartcase',
  hls: 'hlsearch',
  ws: 'wrapscan',
  cb: 'clipboard',
  tw: 'textwidth',
  tm: 'timeoutlen',
};

/** `:set`. Options last as long as this editor's Vim. */
export function setOptions(cm: Adapter, argument: string): void {
  for (const setting of argument.split(/\s+/)) {
    const [, prefix, given = '', suffix, text] = /^(no|inv)?([a-z]+)(?:([!?])|=(.*))?$/.exec(setting) ?? [];
    const name = (Object.hasOwn(SHORT_NAMES, given) ? SHORT_NAMES[given] : given) as keyof VimOptions;
    const old = Object.hasOwn(defaultOptions, name) ? cm.option(name) : undefined;
    const isSwitch = typeof old === 'boolean';
    const value = isSwitch
      ? prefix === 'inv' || suffix
        ? !old
        : !prefix
      : typeof old === 'number'
        ? Number(text)
        : text;
    if (old !== undefined && (suffix === '?' || (!isSwitch && text === undefined))) cm.say(`${name}=${old}`);
    else if (old === undefined || (isSwitch && text) || (typeof value === 'number' && !(value > 0)))
      throw new Refusal(cm.messages.badArgument(setting));
    else cm.memory.options = { ...cm.memory.options, [name]: value };
  }
}

const MODES: Readonly<Record<string, MappingMode[]>> = {
  '': ['normal', 'visual', 'operator'],
  n: ['normal'],
  v: ['visual'],
  x: ['visual'],
  o: ['operator'],
  i: ['insert'],
};

/** `:map`, `:noremap` and `:unmap`, with or without a letter for the mode. Returns `false` for any other name. */
export function changeMapping(cm: Adapter, name: string, argument: string): boolean {
  const [, letter = '', verb] = /^([nvxoi]??)(map|noremap|unmap)$/.exec(name) ?? [];
  if (!verb) return false;
  const [, keys = '', target] = /^(?:<silent>\s*)?(\S+)(?:\s+(.+))?$/.exec(argument) ?? [];
  if (!keys || (verb === 'unmap') === !!target) throw new Refusal(cm.messages.badArgument(argument));
  for (const mode of MODES[letter]!) {
    // Keys that stand for themselves also hide a mapping of the app's.
    cm.memory.mappings = { ...cm.memory.mappings, [mode]: { ...cm.memory.mappings[mode], [keys]: target ?? keys } };
  }
  return true;
}
