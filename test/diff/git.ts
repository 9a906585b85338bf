import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

/** A folder that lasts for one test, in which git runs without the settings of the machine. */
export function gitFolder() {
  const path = mkdtempSync(join(tmpdir(), 'ropewalk-git-'));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  const env = { PATH: process.env.PATH, HOME: path, GIT_CONFIG_NOSYSTEM: '1' };
  const settings = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
  return {
    path,
    write(files: Record<string, string | Uint8Array>) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(path, name)), { recursive: true });
        writeFileSync(join(path, name), content);
      }
    },
    git(...words: string[]) {
      const run = spawnSync('git', [...settings, ...words], { cwd: path, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
      if (run.error || run.status! > 127) throw run.error ?? new Error(run.stderr);
      return { output: run.stdout, status: run.status! };
    },
  };
}

export interface RealPair {
  name: string;
  a: string;
  b: string;
}

/** The files that differ between two versions of a package, for each package that the lock file installs twice. */
export function realPairs(maxLength: number, perPackage: number): RealPair[] {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  const folders = Object.keys(JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8')).packages);
  const seen = new Set<string>();
  return folders.flatMap((nested) => {
    const name = /.\/node_modules\/((?:@[^/]+\/)?[^/]+)$/.exec(nested)?.[1];
    if (!name || seen.has(name)) return [];
    const [one, other] = [join(root, nested), join(root, 'node_modules', name)];
    if (!existsSync(one) || !existsSync(other)) return [];
    seen.add(name);
    const pairs: RealPair[] = [];
    for (const file of readdirSync(one, { recursive: true, encoding: 'utf8' }).sort()) {
      if (pairs.length === perPackage) break;
      if (!/\.([cm]?js|ts|md)$/.test(file) || file.includes('node_modules') || !existsSync(join(other, file))) continue;
      const [a = '', b = ''] = [one, other].map((folder) => readFileSync(join(folder, file), 'utf8'));
      // Git takes no lone CR for a line break.
      if (a !== b && a.length + b.length <= maxLength && !/\r(?!\n)/.test(a + b))
        pairs.push({ name: `${name}/${file}`, a, b });
    }
    return pairs;
  });
}
