export const ESCAPE = '\x1b';

/*
 * The forms of ECMA-48. None reaches past a line break or another ESC, so a broken sequence swallows no later text and
 * matching takes linear time. A control sequence may lack its last character.
 */
const CONTROL = String.raw`\[([0-?]*)([ -/]*[@-~]?)`;
const STRING = String.raw`([\]PX^_][^\x07\x1b\r\n]*)`;
const TERMINATOR = String.raw`\x07|\x1b\\`;
const OTHER = String.raw`[ -/]*[0-~]?`;

/** The groups are the parameters and the function of a control sequence, and a control string with its introducer. */
export const SEQUENCE = /* @__PURE__ */ new RegExp(`\x1b(?:${CONTROL}|${STRING}(?:${TERMINATOR})|${OTHER})`, 'g');

/** The same for the end of a document, where the rest of a string may still be on its way. */
export const OPEN_SEQUENCE = /* @__PURE__ */ new RegExp(
  `\x1b(?:${CONTROL}|${STRING}(?:${TERMINATOR}|\x1b?$)|${OTHER})`,
  'g',
);

/** Calls `visit` with each escape sequence of a text, in order. */
export function eachSequence(
  text: string,
  pattern: RegExp,
  visit: (match: RegExpExecArray, end: number) => void,
): void {
  for (let at = text.indexOf(ESCAPE); at >= 0; at = text.indexOf(ESCAPE, at)) {
    pattern.lastIndex = at;
    const match = pattern.exec(text)!;
    at = pattern.lastIndex;
    pattern.lastIndex = 0;
    visit(match, at);
  }
}
