import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';
import { playwright } from '@vitest/browser-playwright';
import type { BrowserProvider } from 'vitest/node';
import { freePort } from '../support/free-port.js';
import { viewport, type Engine } from '../support/projects.js';
import { desktopCommands } from './desktop-commands.js';
import { findProgram } from './find-program.js';
import { webDriverInput } from './webdriver-input.js';

function createProvider(driverPath: string): BrowserProvider {
  let base: string;
  let stop: (() => Promise<unknown>) | undefined;

  async function send(path: string, body?: object, method = 'POST') {
    const response = await fetch(base + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  async function start() {
    const port = await freePort();
    base = `http://127.0.0.1:${port}`;
    // Without a GPU, compositing leaves the window blank.
    const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' };
    const driver = spawn(driverPath, ['--host=127.0.0.1', `--port=${port}`], { env, stdio: 'ignore', detached: true });
    const closed = once(driver, 'close');
    // The driver's process group holds the browser too.
    const kill = () => driver.exitCode === null && driver.signalCode === null && process.kill(-driver.pid!);
    process.once('exit', kill);
    stop = () => (kill(), closed);
    while (!(await send('/status', undefined, 'GET').catch(() => pause(100)))) {
      if (driver.exitCode !== null) throw new Error('WebKitWebDriver has stopped.');
    }
    const { sessionId } = await send('/session', { capabilities: {} });
    base += `/session/${sessionId}`;
    await send('/window/rect', { x: 0, y: 0, width: viewport.width + 50, height: viewport.height + 100 });
  }

  const page = {
    ...webDriverInput((actions) => send('/actions', { actions })),
    /** Always of the whole window. */
    screenshot: async ({ path }: { path: string }) =>
      writeFile(path, await send('/screenshot', undefined, 'GET'), 'base64'),
  };
  return {
    name: 'webkit-webdriver',
    supportsParallelism: false,
    getCommandsContext: () => ({ page }),
    async openPage(_sessionId, url) {
      if (!stop) await start();
      await send('/url', { url });
    },
    close: async () => void (await stop?.()),
  };
}

/** WebKitGTK's MiniBrowser, over classic WebDriver. */
export function webkit(): Engine {
  const driverPath = findProgram(['WebKitWebDriver'], 'webkit2gtk-driver');
  const { serverFactory } = playwright();
  return {
    commands: desktopCommands,
    instances: [{ browser: 'webkit' }],
    provider: {
      name: 'webkit-webdriver',
      options: {},
      serverFactory,
      providerFactory: () => createProvider(driverPath),
    },
  };
}
