import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

// What Vitest, a git hook and the outer npm have set would not be in a user's shell.
const inherited =
  /^(VITEST|NODE_ENV$|NODE_PATH$|GIT_(DIR|INDEX_FILE|WORK_TREE)$|npm_(package|lifecycle|config_local_prefix))/;
export const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !inherited.test(name)),
);

/** Runs a program and gives its output. If it fails, the error holds all that it printed. */
export function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const shell = process.platform === 'win32' && /^np[mx]$/.test(program);
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env: userEnvironment, shell, maxBuffer: 64e6 }, (error, output) =>
      error ? reject(new Error(`${error.message}\n${output}`)) : resolve(output.trim()),
    );
  });
}
