import { useMemo } from 'react';
import { Margin, useEditorStore, useEditorView, useFrame, useMessages, type FrameRow } from '../../index.js';
import { firstWhere } from '../lines/hunk.js';
import { SIGNS } from '../parts/change-decorations.js';
import { IconButton } from '../parts/icon-button.js';
import { diffMessages } from '../parts/messages.js';
import { Totals } from '../parts/totals.js';
import { pathOf, type PatchDocument } from './patch-document.js';
import { patchIn } from './patch-extension.js';
import { patchMessages } from './patch-messages.js';

/** The old and the new number of each line, and its sign. */
export function PatchMargin() {
  const patch = useEditorStore(patchIn);
  const digits = useMemo(
    () => `${patch?.sections.reduce((most, { hunk }) => Math.max(most, hunk.toA, hunk.toB), 10)}`.length,
    [patch],
  );
  if (!patch) return null;
  const { types, numbers } = patch;
  const render = (rows: readonly FrameRow[]) =>
    rows.map(({ line, top, textHeight: height }) => {
      const type = types[line];
      const change = type === 'added' || type === 'removed' ? type : type === 'hunk' ? 'changed' : undefined;
      const number = (side: 'a' | 'b') => `${numbers[side][line] || ''}`.padStart(digits);
      return (
        <div
          key={line}
          className={`rw-diff-cell${type === 'file' ? ' rw-patch-file' : ''}`}
          data-change={change}
          data-line={line}
          style={{ top, height }}
        >
          {`${number('a')} ${number('b')} ${change && change !== 'changed' ? SIGNS[change] : ' '}`}
        </div>
      );
    });
  return <Margin aria-hidden part="patch-margin" width={`calc(${2 * digits + 3}ch + 12px)`} render={render} />;
}

/** The counts, and a list that names the file at the top of the view and goes to any other. */
export function PatchToolbar({ patch: { files, changes } }: { readonly patch: PatchDocument }) {
  const store = useEditorStore();
  const [messages, { totals, nextChange, previousChange }] = [
    useMessages('patch', patchMessages),
    useMessages('diff', diffMessages),
  ];
  // Near the end, a file that was chosen cannot come to the top. It has the caret, and counts while that is in view.
  const current = useFrame(useEditorView(), ({ rows, state }) => {
    const caret = state.doc.lineAt(state.selection.main.head);
    const line = rows.some((row) => row.line === caret) ? caret : ((rows[1] ?? rows[0])?.line ?? 0);
    return firstWhere(files, ({ to }) => to > line);
  });
  const { options, added, removed } = useMemo(
    () => ({
      options: files.map(({ file }, index) => (
        <option key={index} value={index}>
          {`${pathOf(file)}  ${SIGNS.added}${file.added} ${SIGNS.removed}${file.removed}`}
        </option>
      )),
      added: files.reduce((sum, { file }) => sum + file.added, 0),
      removed: files.reduce((sum, { file }) => sum + file.removed, 0),
    }),
    [files],
  );
  const runs = (id: string) => ({ disabled: changes.length === 0, onClick: () => store.run(id) });
  return (
    <div className="rw-diff-bar" data-part="patch-toolbar" data-dock="top">
      {files.length > 0 && (
        <select
          className="rw-field"
          aria-label={messages.goToFile}
          value={current}
          onChange={(event) => store.run('goToFile', Number(event.target.value))}
        >
          {options}
        </select>
      )}
      <span>{messages.files(files.length)}</span>
      <Totals added={added} removed={removed} label={totals(added, removed)} />
      <IconButton icon="up" label={previousChange} {...runs('previousChange')} />
      <IconButton icon="down" label={nextChange} {...runs('nextChange')} />
    </div>
  );
}
