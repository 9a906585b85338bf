import type { EditorStore } from '../../state/store-types.js';

export interface FileProps {
  readonly file?: Blob | string | URL | null;
  readonly fileOptions?: { readonly encoding?: string };
}

export function useFile(_store: EditorStore, _props: FileProps): void {}
