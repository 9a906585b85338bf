import { useState, type DragEvent } from 'react';

export interface ChosenFile {
  file: File;
  /** Where the browser gives one, saving writes back to the file. */
  handle?: FileSystemFileHandle;
  isFolder?: boolean;
}

type Item = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };

/** The items of a drop can be read only during its event, so all is asked for at once. */
async function read(item: Item): Promise<ChosenFile> {
  const file = item.getAsFile()!;
  const isFolder = item.webkitGetAsEntry()?.isDirectory;
  const handle = await item.getAsFileSystemHandle?.().catch(() => null);
  return { file, isFolder, handle: handle?.kind === 'file' ? (handle as FileSystemFileHandle) : undefined };
}

/** The props of an element that takes dropped files. Dragged text and tabs are left to the editor. */
export function useFileDrop(onDrop: (files: ChosenFile[]) => void) {
  const [isOver, setIsOver] = useState(false);
  const hasFiles = (event: DragEvent) => event.dataTransfer.types.includes('Files');
  return {
    'data-dropping': isOver ? '' : undefined,
    onDragOver(event: DragEvent) {
      if (!hasFiles(event)) return;
      event.preventDefault();
      event.dataTransfer.dropEffect = 'copy';
      setIsOver(true);
    },
    onDragLeave(event: DragEvent) {
      if (!event.currentTarget.contains(event.relatedTarget as Node | null)) setIsOver(false);
    },
    onDrop(event: DragEvent) {
      setIsOver(false);
      if (!hasFiles(event)) return;
      event.preventDefault();
      void Promise.all([...event.dataTransfer.items].filter(({ kind }) => kind === 'file').map(read)).then(onDrop);
    },
  };
}
