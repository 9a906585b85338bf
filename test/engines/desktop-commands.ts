// The Node side of desktop.ts. Both programs act on the display that xvfb-run has made for this run.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { BrowserCommand } from 'vitest/node';
import { findProgram } from './find-program.js';

function command(name: string, source: string): BrowserCommand<[args: string[]]> {
  const path = findProgram([name], source);
  return async (_context, args) => (await promisify(execFile)(path, args)).stdout;
}

export const desktopCommands = {
  xdotool: command('xdotool', 'xdotool'),
  setxkbmap: command('setxkbmap', 'x11-xkb-utils'),
};
