import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../build-page.js';
import type { Pair } from './texts.js';

/** They are not installed, since they would bring a second React. */
function developmentBuild(version: string): string {
  const cwd = join(root, 'node_modules/.cache/packed');
  const archive = `react-dom-${version}.tgz`;
  mkdirSync(cwd, { recursive: true });
  if (!existsSync(join(cwd, archive))) execFileSync('npm', ['pack', '--silent', `react-dom@${version}`], { cwd });
  const path = 'package/cjs/react-dom.development.js';
  return execFileSync('tar', ['-xzOf', archive, path], { cwd, encoding: 'utf8', maxBuffer: 1e7 });
}

/** Two releases of a file of 30,000 lines, of which git marks 3,605. */
export function realPair(): Pair {
  return { original: developmentBuild('18.2.0'), modified: developmentBuild('18.3.1'), edited: 3605 };
}
