import { useMemo } from 'react';
import { useAppearance } from './appearance.js';

/**
 * Every string that the kit shows, by part. A part adds its own group:
 * `declare module '../../view/react/messages.js' { interface Messages { statusBar: StatusBarMessages } }`.
 */
export interface Messages {
  editor: {
    /** The textbox's name, where the app gives it none. */
    label: string;
    /** How to get out, since Tab indents. */
    leaveHint: string;
  };
  /** What screen readers are told, given the number of lines that went out of sight or came back. */
  folding: {
    collapsed: (lines: number) => string;
    expanded: (lines: number) => string;
  };
  touchMenu: {
    label: string;
    cut: string;
    copy: string;
    paste: string;
    selectAll: string;
  };
}

/** The `messages` prop: any of the strings, in their groups. */
export type MessageOverrides = { readonly [Part in keyof Messages]?: Partial<Messages[Part]> };

/** A part's strings: its defaults, under those of the `messages` prop. */
export function useMessages<Part extends keyof Messages>(part: Part, defaults: Messages[Part]): Messages[Part] {
  const overrides = (useAppearance().messages as MessageOverrides | undefined)?.[part];
  return useMemo(() => (overrides ? { ...defaults, ...overrides } : defaults), [defaults, overrides]);
}
