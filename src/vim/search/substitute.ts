import type { Adapter } from '../adapter/adapter.js';
import type { Confirmation } from '../adapter/memory.js';
import { Refusal } from '../adapter/refusal.js';
import { rememberPattern } from './find.js';
import { matchesIn, type Match } from './matches.js';
import { compilePattern, splitAtDelimiter } from './pattern.js';

/** Fills in `&`, `\0` to `\9` and the escapes for case. With JavaScript's patterns, `$&` and `$1` count too. */
function expand(replacement: string, { groups }: Match, isJavaScript: boolean): string {
  let [next, all] = ['', ''];
  const recase = (text: string, way: string) =>
    !way ? text : /u/i.test(way) ? text.toUpperCase() : text.toLowerCase();
  return replacement.replace(isJavaScript ? /\\.|\$[\d&]|[^]/gu : /\\.|[^]/gu, (part) => {
    const name = part.length === 2 && /^[\\$]/.test(part) ? part[1]! : '';
    if (/[ul]/.test(name)) return ((next = name), '');
    if (/[ULeE]/.test(name)) return ((all = /e/i.test(name) ? '' : name), '');
    const group = part === '&' || part === '$&' ? 0 : /\d/.test(name) ? Number(name) : undefined;
    const literal = { r: '\n', n: '\n', t: '\t' }[name] ?? (name || part);
    const text = recase(group === undefined ? literal : (groups[group] ?? '').replace(/\r\n?/g, '\n'), all);
    const result = text.replace(/^./u, (first) => recase(first, next));
    if (text) next = '';
    return result;
  });
}

/** `:s`, and with no pattern `:&`. With `isQuiet`, as within `:g`, finding nothing is no failure. */
export function substitute(cm: Adapter, first: number, last: number, argument: string, isQuiet: boolean): void {
  const { memory, doc } = cm;
  let { substitution } = memory;
  if (/^[^\w\s&"|\\]/.test(argument)) {
    const [pattern, rest = ''] = splitAtDelimiter(argument.slice(1), argument[0]!);
    const [given, flags = ''] = splitAtDelimiter(rest, argument[0]!);
    const replacement = given.replace(/\\.|~/g, (part) => (part === '~' ? (substitution?.replacement ?? '') : part));
    substitution = { pattern: pattern || compilePattern(cm, '').text, replacement, flags };
  } else if (substitution) substitution = { ...substitution, flags: argument };
  else throw new Refusal(cm.messages.noPattern);

  const flags = substitution.flags.replace(/^&/, memory.substitution?.flags ?? '');
  if (/[^gciIen\s]/.test(flags) || substitution.replacement.startsWith('\\='))
    throw new Refusal(cm.messages.badArgument(argument));
  memory.substitution = { ...substitution, flags };
  const pattern = compilePattern(
    cm,
    substitution.pattern,
    flags.includes('i') || (flags.includes('I') ? false : undefined),
  );
  rememberPattern(cm, pattern);

  const edits: Confirmation['edits'][number][] = [];
  let [lineEnd, lines] = [-1, 0];
  for (const match of matchesIn(doc, pattern.regex, doc.lineStart(first), doc.lineEnd(last))) {
    if (match.from > lineEnd) [lineEnd, lines] = [doc.lineEnd(doc.lineAt(match.from)), lines + 1];
    // Vim finds no empty match at the end of a line in which it has found another.
    else if (!flags.includes('g') || (match.from === lineEnd && match.to === lineEnd && !/\$/.test(pattern.text)))
      continue;
    edits.push({ from: match.from, to: match.to, insert: expand(substitution.replacement, match, cm.option('pcre')) });
  }
  if (lines === 0) return void (isQuiet || flags.includes('e') || cm.fail(cm.messages.notFound(pattern.text)));
  if (flags.includes('c') && isQuiet) throw new Refusal(cm.messages.badArgument(argument));
  if (flags.includes('c')) return ask(cm, { edits, growth: 0 });
  if (flags.includes('n')) return cm.say(cm.messages.counted(edits.length, lines));
  replaceAll(cm, edits);
  if (edits.length > 2 && !isQuiet) cm.say(cm.messages.substituted(edits.length, lines));
}

function replaceAll(cm: Adapter, edits: Confirmation['edits']): void {
  cm.startAt(cm.doc.lineStart(cm.doc.lineAt(edits[0]!.from)));
  const end = cm.edit(edits).mapOffset(edits.at(-1)!.to);
  cm.setCursor(cm.firstNonBlank(cm.doc.lineAt(end)));
}

function ask(cm: Adapter, confirmation: Confirmation): void {
  const [edit] = confirmation.edits;
  if (!edit) return;
  cm.checkEditable();
  cm.memory.confirmation = confirmation;
  cm.select(edit.to + confirmation.growth, edit.from + confirmation.growth);
  cm.say(cm.messages.confirm(edit.insert));
}

/** Takes the answer to the question of `:s///c`. */
export function answerConfirmation(cm: Adapter, key: string): void {
  const { edits, growth } = cm.memory.confirmation!;
  if (!/^(?:[ynaql]|<Esc>)$/.test(key)) return ask(cm, { edits, growth });
  cm.memory.confirmation = undefined;
  const chosen = edits
    .slice(0, key === 'a' ? undefined : /[yl]/.test(key) ? 1 : 0)
    .map(({ from, to, insert }) => ({ from: from + growth, to: to + growth, insert }));
  const { length } = cm.doc;
  if (chosen[0]) replaceAll(cm, chosen);
  else cm.select(edits[0]!.from + growth);
  if (/[yn]/.test(key)) ask(cm, { edits: edits.slice(1), growth: growth + cm.doc.length - length });
}
