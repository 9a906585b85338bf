import { useEffect, useState, type ChangeEvent } from 'react';
import {
  createEditorStore,
  FileError,
  languageForFileName,
  saveFile,
  type Documents,
  type EditorStore,
  type OpenedDocument,
  type SaveOptions,
} from 'ropewalk';
import type { ChosenFile } from './use-file-drop.js';

interface Notice {
  text: string;
  isError?: boolean;
}

const NOTICE_MILLISECONDS = 5000;

const baseName = (path: string) => path.slice(path.lastIndexOf('/') + 1);
const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

function createFiles(documents: Documents, tell: (notice: Notice | undefined) => void) {
  const handles = new WeakMap<EditorStore, FileSystemFileHandle>();
  let input: HTMLInputElement | null = null;
  const all = () => documents.getState().documents;
  const isTaken = (name: string) => all().some((document) => document.name === name);

  /** Two folders may each hold an `index.js`. The second becomes `index (2).js`. */
  function freeName(wanted: string): string {
    let name = wanted;
    for (let count = 2; isTaken(name); count++) name = wanted.replace(/(\.[^.]*)?$/, ` (${count})$1`);
    return name;
  }

  async function open(chosen: ChosenFile[]) {
    const faults: string[] = [];
    for (const { file, handle, isFolder } of chosen) {
      if (isFolder) {
        faults.push(`${file.name} is a folder. Drop the files that are in it.`);
        continue;
      }
      const store = createEditorStore({ language: languageForFileName(file.name)?.name, detectIndentation: true });
      try {
        await store.openFile(handle ?? file);
        documents.open({ name: freeName(file.name), store });
        store.focus();
      } catch (error) {
        const isBinary = error instanceof FileError && error.code === 'binary';
        faults.push(`${file.name} was not opened. ${isBinary ? 'It is not a text file.' : messageOf(error)}`);
      }
    }
    tell(faults[0] ? { text: faults.join('\n'), isError: true } : undefined);
  }

  /** Gives `false` if the user cancels. */
  async function save({ name, store }: OpenedDocument, { saveAs }: SaveOptions = {}): Promise<boolean> {
    const state = store.getState();
    try {
      const saved = await saveFile(store, {
        saveAs,
        handle: saveAs ? undefined : handles.get(store),
        name: baseName(name),
        onProgress: (done) => tell({ text: `Saving ${Math.floor(done * 100)}%` }),
      });
      tell(saved && { text: `${saved.handle ? 'Saved' : 'Downloaded'} ${saved.name}` });
      if (saved?.handle) handles.set(store, saved.handle);
      if (saved && all().some((document) => document.store === store)) documents.markSaved(name, state);
      return !!saved;
    } catch (error) {
      tell(undefined);
      throw new Error(`${baseName(name)} was not saved. ${messageOf(error)}`, { cause: error });
    }
  }

  /** A document that was saved under another name takes that name, and its language. */
  function followFile({ name, store }: OpenedDocument) {
    const newName = handles.get(store)?.name;
    const { active } = documents.getState();
    if (!newName || newName === baseName(name) || isTaken(newName) || active?.store !== store || active.modified)
      return;
    const index = all().indexOf(active);
    documents.close(name);
    documents.open({ name: newName, store });
    documents.move(newName, index);
    store.configure({ language: languageForFileName(newName)?.name ?? store.getState().language });
    store.reveal(store.getState().selection.main.head);
    store.focus();
  }

  const report = (error: Error) => tell({ text: error.message, isError: true });

  return {
    open,
    save,
    async saveActive(options?: SaveOptions) {
      const { active } = documents.getState();
      if (active && (await save(active, options).catch(report))) followFile(active);
    },
    create: () => documents.open({ name: freeName('untitled.txt') }).store.focus(),
    pick: () => input?.click(),
    report,
    inputProps: {
      ref: (element: HTMLInputElement | null) => void (input = element),
      onChange({ target }: ChangeEvent<HTMLInputElement>) {
        void open(Array.from(target.files ?? [], (file) => ({ file })));
        // So that the same file can be chosen again.
        target.value = '';
      },
    },
  };
}

/** Opens and saves the documents, and tells how that went. */
export function useFiles(documents: Documents) {
  const [notice, setNotice] = useState<Notice>();
  const [files] = useState(() => createFiles(documents, setNotice));

  useEffect(() => {
    if (!notice || notice.isError) return;
    const timer = setTimeout(setNotice, NOTICE_MILLISECONDS, undefined);
    return () => clearTimeout(timer);
  }, [notice]);

  useEffect(() => {
    function askFirst(event: BeforeUnloadEvent) {
      if (documents.getState().documents.some(({ modified }) => modified)) event.preventDefault();
    }
    window.addEventListener('beforeunload', askFirst);
    return () => window.removeEventListener('beforeunload', askFirst);
  }, [documents]);

  return { files, notice, setNotice };
}
