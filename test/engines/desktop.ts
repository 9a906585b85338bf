// Input from the X server, as a real mouse and keyboard give it. WebDriver's mouse starts no drag, opens no menu and
// miscounts clicks, and its keys know no layout.
import { commands, server } from 'vitest/browser';
import { nextFrame, type mouse } from '../support/input.js';

declare module 'vitest/browser' {
  interface BrowserCommands {
    xdotool(args: string[]): Promise<string>;
    setxkbmap(args: string[]): Promise<string>;
  }
}

const BUTTONS = { left: 1, middle: 2, right: 3 };
/** Two presses count as a double click if they are nearer than this, in time and in place. */
const DOUBLE_CLICK = { milliseconds: 500, pixels: 8 };
/** A scrollbar or a menu keeps its events from the page, which then stops waiting for them. */
const PATIENCE_MILLISECONDS = 3000;

export const xdotool = (...args: (string | number)[]) => commands.xdotool(args.map(String));
const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Where the test's frame lies on the screen, and where the pointer is in that frame. */
let origin = { x: 0, y: 0 };
let at = { x: 0, y: 0 };
let lastPress = { ...at, time: -Infinity };

/** Runs xdotool, and waits for the event that shows that the page has had its input. */
async function send(args: (string | number)[], types: string[], isLast = (_event: MouseEvent) => true) {
  const controller = new AbortController();
  const arrived = new Promise<MouseEvent>((resolve) => {
    const listener = (event: Event) => isLast(event as MouseEvent) && resolve(event as MouseEvent);
    for (const type of types) addEventListener(type, listener, { capture: true, signal: controller.signal });
  });
  await xdotool(...args);
  const event = await Promise.race([arrived, pause(PATIENCE_MILLISECONDS).then(() => undefined)]);
  controller.abort();
  await nextFrame();
  return event;
}

/** With no window manager, nothing else gives a window the focus. Also finds out where the frame is. */
export async function takeDesktop(): Promise<void> {
  const title = server.browser === 'webkit' ? 'Vitest Browser Runner$' : 'Vitest.*Firefox';
  const arrange = ['windowmove', 0, 0, 'windowsize', 1300, 1050, 'windowraise', 'windowfocus'];
  await xdotool('search', '--onlyvisible', '--name', title, ...arrange);
  for (let x = 900; x < 920; x++) {
    const event = await send(['mousemove', x, 600], ['mousemove'], ({ screenY }) => screenY === 600);
    if (!event) continue;
    at = { x: event.clientX, y: event.clientY };
    origin = { x: x - at.x, y: 600 - at.y };
    return;
  }
  throw new Error('The pointer does not reach the page.');
}

async function move(x: number, y: number, { steps = 1 } = {}): Promise<void> {
  const from = at;
  for (let step = 1; step <= steps; step++) {
    const between = (start: number, end: number) => Math.round(start + ((end - start) * step) / steps);
    const to = { x: between(from.x, x), y: between(from.y, y) };
    if (to.x === at.x && to.y === at.y) continue;
    at = to;
    await send(
      ['mousemove', origin.x + to.x, origin.y + to.y],
      ['mousemove', 'dragstart', 'dragenter', 'dragover'],
      ({ type, clientX, clientY }) => type === 'dragstart' || Math.hypot(clientX - to.x, clientY - to.y) < 1,
    );
  }
}

async function avoidDoubleClick(): Promise<void> {
  const isNear = Math.hypot(at.x - lastPress.x, at.y - lastPress.y) < DOUBLE_CLICK.pixels;
  if (isNear) await pause(lastPress.time + DOUBLE_CLICK.milliseconds - performance.now());
}

export const desktopMouse: Omit<typeof mouse, 'wheel'> = {
  move,
  async click(x, y, { button = 'left', clickCount = 1 } = {}) {
    await move(x, y);
    await avoidDoubleClick();
    let left = clickCount;
    const args = ['click', '--repeat', clickCount, '--delay', 10, BUTTONS[button]];
    await send(args, [button === 'right' ? 'contextmenu' : 'mouseup'], () => --left === 0);
    lastPress = { ...at, time: performance.now() };
  },
  dblclick: (x, y, options) => desktopMouse.click(x, y, { ...options, clickCount: 2 }),
  async down({ button = 'left' } = {}) {
    await avoidDoubleClick();
    await send(['mousedown', BUTTONS[button]], ['mousedown']);
    lastPress = { ...at, time: performance.now() };
  },
  up: async ({ button = 'left' } = {}) => void (await send(['mouseup', BUTTONS[button]], ['mouseup', 'dragend'])),
};

/** Holds or lets go of a modifier, so that the mouse's events carry it. */
export async function setModifier(key: string, type: 'keydown' | 'keyup'): Promise<void> {
  await send([type, `${key}_L`], [type]);
}

/** Presses keys that have the X server's names, such as `shift+Delete`. */
export async function pressOnDesktop(keys: string): Promise<void> {
  let left = keys.split('+').length;
  await send(['key', keys], ['keyup'], () => --left === 0);
}

export const releaseAll = () => xdotool('mouseup', 1, 'keyup', 'Shift_L', 'Control_L', 'Alt_L');

/** Turns the driver's wheel, which unlike the X server's moves by any number of pixels, where the pointer is. */
export async function wheel(deltaX: number, deltaY: number): Promise<void> {
  await commands.callPlaywright('mouse', 'move', [at.x, at.y]);
  await commands.callPlaywright('mouse', 'wheel', [deltaX, deltaY]);
  await nextFrame();
}
