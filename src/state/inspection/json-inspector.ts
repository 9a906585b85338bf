import type { Finding, Inspector } from './inspector.js';

const MAX_WARNINGS = 1000;

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?![\w.+-])/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;
/** What is marked where something else was expected. */
const CULPRIT = /[\w.+-]{1,100}|[^]|/uy;

/** The first fault of a JSON text, after a warning for each name that an object has twice. No nesting is too deep. */
function checkJson(text: string): Finding[] {
  const findings: Finding[] = [];
  /** For each open object its names so far, and for each open array `undefined`. */
  const open: (Set<string> | undefined)[] = [];
  let at = 0;

  function take(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  }

  function takeSign(sign: string): boolean {
    take(SPACE);
    if (text[at] !== sign) return false;
    at++;
    return true;
  }

  function fail(message: string, from = at): false {
    if (from === at) take(CULPRIT);
    findings.push({ from, to: at, type: 'error', message });
    return false;
  }

  /** Reads on from just after an opening quote. */
  function readString(): boolean {
    const start = at - 1;
    do take(PLAIN_TEXT);
    while (take(ESCAPE));
    const next = text.charAt(at);
    if (next === '"') return !!++at;
    if (next === '\\') return fail('This is not an escape that JSON has.');
    if (/^[\r\n]?$/.test(next)) return fail('This string has no closing quote.', start);
    return fail('A control character must be written as an escape.');
  }

  function readName(names: Set<string>): boolean {
    if (!takeSign('"')) return fail('Expected a name in double quotes.');
    const from = at - 1;
    if (!readString()) return false;
    const written = text.slice(from, at);
    const name = written.includes('\\') ? (JSON.parse(written) as string) : written.slice(1, -1);
    if (names.has(name) && findings.length < MAX_WARNINGS) {
      findings.push({ from, to: at, type: 'warning', message: 'This name is already in the object.' });
    }
    names.add(name);
    return takeSign(':') || fail('Expected ":".');
  }

  /** Reads up to the end of the first value that is complete. */
  function readValue(): boolean {
    for (;;) {
      const names = open.at(-1);
      if (names && !readName(names)) return false;
      const closer = takeSign('{') ? '}' : takeSign('[') ? ']' : undefined;
      if (!closer) return takeSign('"') ? readString() : take(LITERAL) || fail('Expected a value.');
      if (takeSign(closer)) return true;
      open.push(closer === '}' ? new Set() : undefined);
    }
  }

  /** Closes what ends after a value. Returns whether another value must follow. */
  function readSeparator(): boolean {
    const closer = () => (open.at(-1) ? '}' : ']');
    while (open.length > 0 && takeSign(closer())) open.pop();
    take(SPACE);
    if (open.length === 0) return at < text.length && fail('Nothing may follow the value.');
    if (!takeSign(',')) return fail(`Expected "," or "${closer()}".`);
    const comma = at - 1;
    if (!takeSign(closer())) return true;
    at = comma;
    return fail('JSON allows no comma after the last item.');
  }

  take(SPACE);
  if (at < text.length) while (readValue() && readSeparator());
  return findings;
}

/** Marks the first fault in a JSON text, and names that an object has twice. A blank text has no fault. */
export const jsonInspector: Inspector = ({ text }) => checkJson(text);
