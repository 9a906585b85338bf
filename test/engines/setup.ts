// Puts other devices behind test/support/input.ts, so that Chromium's tests run here as they are.
import { afterEach, beforeAll, beforeEach } from 'vitest';
import { server } from 'vitest/browser';
import { ime, keyboard, mouse } from '../support/input.js';
import { desktopMouse, pressOnDesktop, releaseAll, setModifier, takeDesktop, wheel } from './desktop.js';
import { emulatedIme } from './emulated-ime.js';
import { reasonToLeaveOut } from './left-out.js';

const { down, up, press } = keyboard;

Object.assign(ime, emulatedIme);
keyboard.insertText = async (text) => void (await emulatedIme.commit(text));
Object.assign(mouse, desktopMouse, { wheel });
keyboard.down = (key) => down(key).then(() => setModifier(key, 'keydown'));
keyboard.up = (key) => up(key).then(() => setModifier(key, 'keyup'));

/** WebKit lets a script read the clipboard only after a prompt, so the tests read it by a paste of their own. */
async function readByPasting(): Promise<string> {
  const pasted = new Promise<string>((resolve) => {
    function take(event: ClipboardEvent) {
      event.preventDefault();
      event.stopPropagation();
      resolve(event.clipboardData!.getData('text/plain'));
    }
    addEventListener('paste', take, { capture: true, once: true });
  });
  await keyboard.press('Control+v');
  return pasted;
}

if (server.browser === 'webkit') {
  navigator.clipboard.readText = readByPasting;
  // From its driver, these keys do not reach the clipboard.
  keyboard.press = (keys) =>
    /^(Shift\+Delete|(Shift|Control)\+Insert)$/.test(keys) ? pressOnDesktop(keys) : press(keys);
}

beforeAll(takeDesktop);
afterEach(releaseAll);

beforeEach((context) => {
  const reason = reasonToLeaveOut(server.browser, context.task.fullName);
  context.skip(reason !== undefined, reason);
});
