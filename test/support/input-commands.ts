// The Node side of input.ts: Vitest runs these beside Playwright when a test in the browser asks.
import type {} from '@vitest/browser-playwright';
import type { CDPSession, Page } from 'playwright';
import type { BrowserCommand } from 'vitest/node';

// Emulation lasts only as long as the session that asked for it.
const sessions = new WeakMap<Page, Promise<CDPSession>>();

const callPlaywright: BrowserCommand<[target: 'page' | 'keyboard' | 'mouse', method: string, args: unknown[]]> = async (
  { page },
  target,
  method,
  args,
) => {
  const receiver = target === 'page' ? page : page[target];
  await Reflect.apply(Reflect.get(receiver, method), receiver, args);
};

const sendDevtools: BrowserCommand<Parameters<CDPSession['send']>> = async ({ page }, method, params) => {
  const session = sessions.get(page) ?? page.context().newCDPSession(page);
  sessions.set(page, session);
  return (await session).send(method, params);
};

export const inputCommands = { callPlaywright, sendDevtools };
