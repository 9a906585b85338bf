import { createContext, useContext, useSyncExternalStore } from 'react';
import type { ThemeInput } from '../../theme/theme.js';
import { useOptionalStore } from './context.js';
import { createSignal } from '../signal.js';
import { subscribeToNothing } from './use-selected.js';

/** The `theme` and `messages` props of an editor. */
export interface Appearance {
  readonly theme?: ThemeInput;
  readonly messages?: object;
}

const DEFAULT: Appearance = {};

export const AppearanceContext = /* @__PURE__ */ createContext<Appearance | undefined>(undefined);

/** Through this an editor's appearance reaches the parts of its store that stand outside it. */
export const appearanceOf = () => createSignal(DEFAULT);

export function useAppearance(): Appearance {
  const enclosing = useContext(AppearanceContext);
  const store = useOptionalStore();
  const shared = enclosing ? undefined : store?.companion(appearanceOf);
  const outside = useSyncExternalStore(
    shared?.subscribe ?? subscribeToNothing,
    () => shared?.get() ?? DEFAULT,
    () => DEFAULT,
  );
  return enclosing ?? outside;
}
