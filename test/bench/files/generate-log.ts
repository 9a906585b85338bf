import { closeSync, existsSync, openSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';

const LEVELS = ['INFO', 'INFO', 'DEBUG', 'INFO', 'WARN', 'INFO', 'DEBUG'];
const NAMES = ['Zoë Müller', '山田 太郎', 'Дмитрий', 'José 🚀'];
const FILLER =
  'route=/api/v2/orders/search cache=miss region=eu-west upstream=inventory retries=0 agent=curl/8.5 '.repeat(4);

/** One line in this many is an error, and one in that many holds more than ASCII. */
const ERROR_SPACING = 1000;
const NAME_SPACING = 50;

/** Writes a log of at least `size` bytes whose lines average 261, and tells what it holds. */
export function generateLog(path: string, size: number): { lines: number; errors: number } {
  const file = openSync(path, 'w');
  let [lines, errors] = [0, 0];
  for (let written = 0; written < size;) {
    let block = '';
    for (const end = lines + 500; lines < end; lines++) {
      const isError = lines % ERROR_SPACING === 7;
      if (isError) errors++;
      const level = isError ? `ERROR code=${500 + (lines % 4)}` : LEVELS[lines % LEVELS.length];
      const user = lines % NAME_SPACING === 3 ? NAMES[(lines / NAME_SPACING) & 3] : `user${lines % 9973}`;
      const time = `2026-03-01T10:${10 + (lines % 50)}:${10 + (lines % 47)}.${100 + (lines % 900)}Z`;
      block += `${time} ${level} [worker-${lines % 16}] request=${lines} user="${user}" ${FILLER.slice(0, 88 + ((lines * 37) % 200))}\n`;
    }
    written += writeSync(file, block);
  }
  closeSync(file);
  return { lines, errors };
}

export type Log = ReturnType<typeof generateLog> & { readonly path: string };

/** The log of this size in a folder. One that an earlier run left there is used again. */
export function logIn(folder: string, size: number): Log {
  const path = join(folder, `${size}.log`);
  const facts = `${path}.json`;
  if (!existsSync(path) || !existsSync(facts)) writeFileSync(facts, JSON.stringify(generateLog(path, size)));
  return { path, ...(JSON.parse(readFileSync(facts, 'utf8')) as ReturnType<typeof generateLog>) };
}
