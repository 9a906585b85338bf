import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { inject } from 'vitest';
import { root, run, userEnvironment } from '../package/run.js';
import { freePort } from '../support/free-port.js';

const here = join(root, 'test/apps');

export interface Server {
  url: string;
  stop(): Promise<unknown>;
}

/** Copies one of the apps in this folder out of the checkout, and installs the packed library in it, once a run. */
export async function installApp(name: string, tool: string) {
  const folder = join(inject('scratch'), name);
  cpSync(join(here, name), folder, { recursive: true });
  for (const file of ['source.js', 'python-field.jsx']) cpSync(join(here, file), join(folder, file));
  if (!existsSync(join(folder, 'node_modules/ropewalk'))) {
    await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', inject('tarball'));
  }

  function start(args: string[]) {
    const env = {
      ...userEnvironment,
      NEXT_TELEMETRY_DISABLED: '1',
      NODE_OPTIONS: `--require ${JSON.stringify(join(here, 'stay-local.cjs'))}`,
    };
    const child = spawn(process.execPath, [join('node_modules', tool), ...args], { cwd: folder, env });
    const started = { child, output: '', closed: once(child, 'close') };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (started.output += data));
    return started;
  }

  return {
    folder,
    /** Gives what the build printed. */
    async build(): Promise<string> {
      const started = start(['build']);
      const [code] = await started.closed;
      if (code !== 0) throw new Error(started.output);
      return started.output;
    },
    /** Runs the app's tool with a `--port`, until it answers there. */
    async serve(...args: string[]): Promise<Server> {
      const port = await freePort();
      const url = `http://127.0.0.1:${port}/`;
      const started = start([...args, '--port', `${port}`]);
      const stop = () => (started.child.kill(), started.closed);
      for (const deadline = Date.now() + 120_000; started.child.exitCode === null && Date.now() < deadline;) {
        const response = await fetch(url).catch(() => pause(200));
        if (response?.ok) return { url, stop };
        if (response) break;
      }
      await stop();
      throw new Error(`The server gave no page.\n${started.output}`);
    },
  };
}

export type App = Awaited<ReturnType<typeof installApp>>;
