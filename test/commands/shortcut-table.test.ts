import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { commandLabels } from '../../src/commands/command-labels.js';
import { formatKey, resolveKeymap, type KeymapName } from '../../src/commands/index.js';

const page = fileURLToPath(new URL('../../docs/keymaps.md', import.meta.url));

function keysOf(id: string, keymap: KeymapName, apple: boolean): string {
  const keys = [...resolveKeymap(keymap, apple)].filter(([, bound]) => bound === id);
  return keys.map(([key]) => `\`${formatKey(key, apple)}\``).join(', ');
}

test('the table of shortcuts in the docs is that of the keymaps', async () => {
  const rows = Object.entries(commandLabels).map(([id, label]) => [
    label,
    `\`${id}\``,
    ...(['classic', 'vscode'] as const).flatMap((keymap) => [keysOf(id, keymap, false), keysOf(id, keymap, true)]),
  ]);
  const heads = ['Command', 'Id', '`classic`', 'on macOS', '`vscode`', 'on macOS'];
  const table = [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
  const current = readFileSync(page, 'utf8').replace(
    /(?<=ignore-start -->\n)[^]*(?=<!-- prettier)/,
    () => `\n${table}\n`,
  );
  await expect(current).toMatchFileSnapshot(page);
});
