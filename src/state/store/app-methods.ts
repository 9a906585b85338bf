import { exportStream, openFile, whenIndexed } from '../files/file-methods.js';
import { foldKind } from '../folding/folds.js';
import { markerKind } from '../inspection/markers.js';
import { rangesOf } from '../ranges/range-set.js';
import { setLineBreak } from '../editing/set-line-break.js';
import type { AppMethods, EditorStore } from './store-types.js';

export function addAppMethods(store: EditorStore): void {
  Object.assign(store, {
    markers: rangesOf(store, markerKind),
    folds: rangesOf(store, foldKind),
    ranges: (kind) => rangesOf(store, kind),
    setLineBreak: (lineBreak) => setLineBreak(store, lineBreak),
    openFile: (file, options) => openFile(store, file, options),
    whenIndexed: () => whenIndexed(store),
    exportStream: (options) => exportStream(store, options),
  } satisfies AppMethods);
}
