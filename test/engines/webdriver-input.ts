/** WebDriver's characters for the keys that have none. */
const KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  ControlOrMeta: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  Slash: '/',
  Equal: '=',
  Minus: '-',
};

/** The driver presses the key of such a character, and leaves Shift to its caller. */
const SHIFTED = /[A-Z~!@#$%^&*()_+{}|:"<>?]/;

function characterOf(key: string): string {
  if (/^F\d+$/.test(key)) return String.fromCharCode(0xe030 + Number(key.slice(1)));
  return /^Key[A-Z]$/.test(key) ? key.slice(3).toLowerCase() : (KEYS[key] ?? key);
}

/** Playwright's keyboard and wheel, made of WebDriver's actions. */
export function webDriverInput(perform: (sources: object[]) => Promise<unknown>) {
  const keys = (actions: object[]) => perform([{ type: 'key', id: 'keyboard', actions }]);
  const keyDown = (key: string) => ({ type: 'keyDown', value: characterOf(key) });
  const keyUp = (key: string) => ({ type: 'keyUp', value: characterOf(key) });
  const chord = (names: string[]) => [...names.map(keyDown), ...names.toReversed().map(keyUp)];
  let at = { x: 0, y: 0 };
  // The driver scrolls by the difference from the deltas that it was last given.
  let turned = { deltaX: 0, deltaY: 0 };

  return {
    keyboard: {
      down: (key: string) => keys([keyDown(key)]),
      up: (key: string) => keys([keyUp(key)]),
      press: (names: string) => keys(chord(names.split(/\+(?=.)/))),
      type: (text: string) => keys([...text].flatMap((key) => chord(SHIFTED.test(key) ? ['Shift', key] : [key]))),
    },
    mouse: {
      move: (x: number, y: number) => void (at = { x: Math.round(x), y: Math.round(y) }),
      wheel(deltaX: number, deltaY: number) {
        turned = { deltaX: turned.deltaX + deltaX, deltaY: turned.deltaY + deltaY };
        return perform([{ type: 'wheel', id: 'wheel', actions: [{ type: 'scroll', ...at, ...turned }] }]);
      },
    },
  };
}
