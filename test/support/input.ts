// Real input for the browser tests: every event comes from Chromium's own devices, and is trusted.
// Coordinates are the test frame's client pixels, as getBoundingClientRect gives them.
import { commands } from 'vitest/browser';

declare module 'vitest/browser' {
  interface BrowserCommands {
    callPlaywright(target: 'page' | 'keyboard' | 'mouse', method: string, args: unknown[]): Promise<void>;
    sendDevtools(method: string, params: object): Promise<unknown>;
  }
}

type Button = 'left' | 'middle' | 'right';

interface ButtonOptions {
  button?: Button;
  clickCount?: number;
}

interface Media {
  colorScheme?: 'light' | 'dark' | null;
  forcedColors?: 'active' | 'none' | null;
  reducedMotion?: 'reduce' | 'no-preference' | null;
  contrast?: 'more' | 'no-preference' | null;
  media?: 'screen' | 'print' | null;
}

// What the running test has left pressed or switched on, and how to undo each.
const leftovers = new Map<string, () => Promise<unknown>>();

const onKeyboard = (method: string, ...args: unknown[]) => commands.callPlaywright('keyboard', method, args);
const onMouse = (method: string, ...args: unknown[]) => commands.callPlaywright('mouse', method, args);
const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function inPage(x: number, y: number): [number, number] {
  const frame = window.frameElement?.getBoundingClientRect();
  return [x + (frame?.left ?? 0), y + (frame?.top ?? 0)];
}

/** Resolves when the next frame has been painted. */
export function nextFrame(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** Sends a command of the Chrome DevTools Protocol. */
export function cdp<Result = unknown>(method: string, params: object = {}): Promise<Result> {
  return commands.sendDevtools(method, params) as Promise<Result>;
}

/** Keys have Playwright's names: `a`, `Enter`, `ArrowLeft`, `Control+Shift+z`. */
export const keyboard = {
  press: (keys: string) => onKeyboard('press', keys),
  /** Presses a key for each character. */
  type: (text: string) => onKeyboard('type', text),
  /** Inserts text with no key events, as dictation or an emoji picker does. */
  insertText: (text: string) => onKeyboard('insertText', text),
  down(key: string) {
    leftovers.set(`key ${key}`, () => keyboard.up(key));
    return onKeyboard('down', key);
  },
  up(key: string) {
    leftovers.delete(`key ${key}`);
    return onKeyboard('up', key);
  },
};

/** For Shift+click and the like, hold the key with `keyboard.down`. */
export const mouse = {
  move: (x: number, y: number, options: { steps?: number } = {}) => onMouse('move', ...inPage(x, y), options),
  click: (x: number, y: number, options: ButtonOptions = {}) => onMouse('click', ...inPage(x, y), options),
  dblclick: (x: number, y: number, options: { button?: Button } = {}) => onMouse('dblclick', ...inPage(x, y), options),
  down(options: ButtonOptions = {}) {
    leftovers.set(`button ${options.button ?? 'left'}`, () => mouse.up(options));
    return onMouse('down', options);
  },
  up(options: ButtonOptions = {}) {
    leftovers.delete(`button ${options.button ?? 'left'}`);
    return onMouse('up', options);
  },
  /** Turns the wheel where the pointer stands. The scrolling may end later. */
  async wheel(deltaX: number, deltaY: number) {
    await onMouse('wheel', deltaX, deltaY);
    await nextFrame();
  },
};

export const ime = {
  /** Starts or updates a composition, with the caret at `caret` within it. Empty text cancels it. */
  compose: (text: string, caret = text.length) =>
    cdp('Input.imeSetComposition', { text, selectionStart: caret, selectionEnd: caret }),
  commit: (text: string) => cdp('Input.insertText', { text }),
};

async function touchAt(type: 'touchStart' | 'touchMove', clientX: number, clientY: number) {
  const [x, y] = inPage(clientX, clientY);
  await cdp('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y }] });
}

/** One finger. From its first use to the end of the test, the page has a touch screen. */
export const touch = {
  async enable() {
    if (leftovers.has('touch screen')) return;
    leftovers.set('touch screen', () => cdp('Emulation.setTouchEmulationEnabled', { enabled: false }));
    await cdp('Emulation.setTouchEmulationEnabled', { enabled: true });
  },
  async down(x: number, y: number) {
    await touch.enable();
    leftovers.set('finger', touch.up);
    await touchAt('touchStart', x, y);
  },
  move: (x: number, y: number) => touchAt('touchMove', x, y),
  async up() {
    leftovers.delete('finger');
    await cdp('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await nextFrame();
  },
  async tap(x: number, y: number) {
    await touch.enable();
    // Sent together, so that a slow machine cannot stretch the tap into a long press.
    await Promise.all([touchAt('touchStart', x, y), touch.up()]);
  },
  async longPress(x: number, y: number, { milliseconds = 1200 } = {}) {
    await touch.down(x, y);
    await pause(milliseconds);
    await touch.up();
  },
  async swipe(fromX: number, fromY: number, toX: number, toY: number, { steps = 10 } = {}) {
    await touch.down(fromX, fromY);
    for (let step = 1; step <= steps; step++) {
      await touch.move(fromX + ((toX - fromX) * step) / steps, fromY + ((toY - fromY) * step) / steps);
    }
    await touch.up();
  },
};

/** Sets media features until the end of the test. */
export async function emulateMedia(media: Media): Promise<void> {
  const emulate = (features: Media) => commands.callPlaywright('page', 'emulateMedia', [features]);
  leftovers.set('media', () =>
    emulate({ colorScheme: 'light', forcedColors: null, reducedMotion: null, contrast: null, media: null }),
  );
  await emulate(media);
  await nextFrame();
}

/** Saves a PNG of the window, or of one element's box. */
export function screenshot(absolutePath: string, element?: Element): Promise<void> {
  const box = element?.getBoundingClientRect();
  const [x, y] = inPage(box?.left ?? 0, box?.top ?? 0);
  const clip = box && { x, y, width: box.width, height: box.height };
  return commands.callPlaywright('page', 'screenshot', [{ path: absolutePath, clip, caret: 'initial' }]);
}

/** Lets go of whatever is still pressed or emulated. It runs after every test. */
export async function resetInput(): Promise<void> {
  for (const undo of [...leftovers.values()].reverse()) await undo();
  leftovers.clear();
}
