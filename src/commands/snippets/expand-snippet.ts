import type { SnippetField, SnippetPart } from './parse-snippet.js';

/** One occurrence of a tab stop. */
export interface TabStop extends Pick<SnippetField, 'choices' | 'transform'> {
  /** Stops are visited in this order. The last is `Infinity`. */
  readonly order: number;
  /** The index of the caret at which its snippet was inserted. */
  readonly caret: number;
}

/** Where a stop starts or ends. A list of them is in the order of the text, which also tells how stops nest. */
export interface StopEdge {
  readonly stop: TabStop;
  readonly offset: number;
  readonly isEnd?: boolean;
}

export interface Expansion {
  readonly text: string;
  /** In offsets of `text`. There is always a last stop. */
  readonly edges: readonly StopEdge[];
}

export interface SnippetPlace {
  readonly caret: number;
  readonly lineBreak: string;
  /** The indentation of the line, and what a tab at the start of one of the snippet's lines adds to it. */
  readonly indent: string;
  readonly level: string;
  variable(name: string): string | undefined;
}

/** Mirrors of mirrors could grow without bound. Past this many parts and characters, further mirrors start empty. */
const MAX_MIRRORED = 200_000;
/** Unknown variables are stops that come after the numbered ones. */
const FIRST_VARIABLE_ORDER = 1e15;

/** The first occurrence of each tab stop that has a placeholder. */
function placeholdersOf(parts: readonly SnippetPart[]): Map<number | string, SnippetField> {
  const placeholders = new Map<number | string, SnippetField>();
  for (let pending = [...parts].reverse(), part; (part = pending.pop()) !== undefined;) {
    if (typeof part === 'string') continue;
    if (part.parts.length > 0 && !placeholders.has(part.name)) placeholders.set(part.name, part);
    for (let index = part.parts.length; index--;) pending.push(part.parts[index]!);
  }
  return placeholders;
}

/** The text that a snippet gives at one place, with its tab stops. It uses no recursion, so any depth will do. */
export function expandSnippet(parts: readonly SnippetPart[], place: SnippetPlace): Expansion {
  const placeholders = placeholdersOf(parts);
  const variableOrders = new Map<string, number>();
  const entered = new Set<number | string>();
  const edges: StopEdge[] = [];
  const pending: (SnippetPart | (() => void))[] = [];
  const schedule = (list: readonly SnippetPart[]) => [...list].reverse().forEach((part) => pending.push(part));
  let text = '';
  let mirrorDepth = 0;
  let mirrored = 0;
  /** What the snippet adds to the indentation of this line, and whether more of it may follow. */
  let added = '';
  let isInIndent = true;
  /** Indentation that is written only if the line gets any content. */
  let owed = '';

  function put(piece: string) {
    text += owed + piece;
    owed = '';
  }
  function write(literal: string) {
    for (const [piece] of literal.matchAll(/\r\n?|[\n\t ]|[^\r\n]+/g)) {
      if (/^[\r\n]/.test(piece)) [text, owed, added, isInIndent] = [text + place.lineBreak, place.indent, '', true];
      else if ((isInIndent &&= piece === '\t' || piece === ' ')) {
        added += piece === ' ' ? piece : place.level;
        put(piece === ' ' ? piece : place.level);
      } else put(piece);
    }
  }
  function addEdge(stop: TabStop, isEnd?: boolean) {
    put('');
    edges.push({ stop, offset: text.length, isEnd });
  }

  schedule(parts);
  for (let part; (part = pending.pop()) !== undefined;) {
    if (mirrorDepth > 0) mirrored += 1 + (typeof part === 'string' ? part.length : 0);
    if (typeof part === 'function') part();
    else if (typeof part === 'string') write(part);
    else {
      const { name, transform } = part;
      let order = +name || Infinity;
      let source = name === 0 ? part : (placeholders.get(name) ?? part);
      if (typeof name === 'string') {
        const known = place.variable(name);
        const value = transform ? transform(known ?? '') : known;
        // The further lines of a selected text have their own indentation, and keep their distance from the first.
        if (value) put(value.replace(/(?:\r\n?|\n)(?=([^\r\n]?))/g, (_, next) => place.lineBreak + (next && added)));
        else schedule(part.parts);
        isInIndent &&= !value;
        if (value !== undefined || part.parts.length > 0) continue;
        if (!variableOrders.has(name)) variableOrders.set(name, FIRST_VARIABLE_ORDER + variableOrders.size);
        [order, source] = [variableOrders.get(name)!, { name, parts: [name] }];
      }
      // A stop within itself would be a second caret in the same placeholder.
      if (entered.has(name)) {
        schedule(part.parts);
        continue;
      }
      const stop = { order, caret: place.caret, choices: source.choices, transform };
      const depth = source === part ? 0 : 1;
      addEdge(stop);
      entered.add(name);
      mirrorDepth += depth;
      const [before, edgeCount] = [text, edges.length];
      if (transform) text = '';
      pending.push(() => {
        if (transform) [text, edges.length] = [before + transform(text), edgeCount];
        addEdge(stop, true);
        entered.delete(name);
        mirrorDepth -= depth;
      });
      if (!mirrorDepth || mirrored < MAX_MIRRORED) schedule(source.parts);
    }
  }
  put('');
  if (!edges.some(({ stop }) => stop.order === Infinity && !stop.transform)) {
    const stop = { order: Infinity, caret: place.caret };
    addEdge(stop);
    addEdge(stop, true);
  }
  return { text, edges };
}
