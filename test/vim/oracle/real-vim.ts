import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Outcome, Sequence } from './sequences.js';

/** The options in which the editor follows today's habits, and not Vim's defaults. */
const OPTIONS = 'encoding=utf-8 shiftwidth=4 tabstop=4 expandtab backspace=2 nojoinspaces nrformats=bin,hex';

/** Types a sequence into the program `vim`, with none of the user's settings. */
export function askVim(vim: string, { text, keys, autoIndent }: Sequence): Outcome {
  const folder = mkdtempSync(join(tmpdir(), 'ropewalk-vim-'));
  const quoted = `${keys}<Esc>`
    .replace(/[\\"]/g, '\\$&')
    .replace(/<(?:C-.|Esc|CR|BS|Del|Tab|Left|Right|Up|Down)>/g, '\\$&');
  const script = [
    `set ${OPTIONS} ${autoIndent ? 'autoindent' : ''}`,
    'edit text',
    'call cursor(1, 1)',
    `call feedkeys("${quoted}", 'ntx')`,
    `call writefile([line('.'), strpart(getline('.'), 0, col('.') - 1)] + getline(1, '$'), 'outcome')`,
    'quit!',
  ];
  try {
    writeFileSync(join(folder, 'text'), `${text}\n`);
    writeFileSync(join(folder, 'script'), script.join('\n'));
    try {
      execFileSync(vim, ['-u', 'NONE', '-i', 'NONE', '-N', '-n', '-es', '-S', 'script'], {
        cwd: folder,
        input: '',
        timeout: 10_000,
      });
    } catch (error) {
      // Vim exits with 1 after any command that failed, such as a search that found nothing.
      if ((error as { status?: number }).status !== 1) throw error;
    }
    const [line, before = '', ...lines] = readFileSync(join(folder, 'outcome'), 'utf8').slice(0, -1).split('\n');
    return { text: lines.join('\n'), line: Number(line) - 1, column: before.length };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
