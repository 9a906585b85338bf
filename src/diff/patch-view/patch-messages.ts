import type { PatchFile } from '../patch/patch.js';
import { counted } from '../parts/messages.js';

export interface PatchMessages {
  label: string;
  files: (count: number) => string;
  goToFile: string;
  /** The line that starts a file. */
  title: (file: PatchFile) => string;
  mode: (oldMode: string, newMode: string) => string;
  binary: string;
  emptyFile: string;
  noBreak: string;
}

declare module '../../index.js' {
  interface Messages {
    patch: PatchMessages;
  }
}

export const patchMessages: PatchMessages = {
  label: 'Patch',
  files: (count) => counted(count, 'file'),
  goToFile: 'Go to file',
  title({ status, oldPath, newPath }) {
    const paths = oldPath && newPath && oldPath !== newPath ? `${oldPath} → ${newPath}` : (newPath ?? oldPath)!;
    return status === 'modified' ? paths : `${paths} (${status})`;
  },
  mode: (oldMode, newMode) => `Mode changed from ${oldMode} to ${newMode}`,
  binary: 'Binary file',
  emptyFile: 'Empty file',
  noBreak: 'No line break at the end',
};
