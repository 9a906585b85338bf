import { forwardRef, useContext, useMemo, type ForwardRefRenderFunction, type PropsWithoutRef } from 'react';
import type { ThemeInput } from '../../theme/theme.js';
import { AppearanceContext, useAppearance } from '../../view/react/appearance.js';
import type { MessageOverrides } from '../../view/react/messages.js';

export interface AppearanceProps {
  /** The colours and fonts, where it stands outside an editor. @default those of the nearest store's editor */
  readonly theme?: ThemeInput;
  /** Strings in place of the English ones. @default those of the nearest store's editor */
  readonly messages?: MessageOverrides;
}

/** `forwardRef` for a part that may have no editor to take its theme and its strings from. */
export function withAppearance<Props extends AppearanceProps>(
  render: ForwardRefRenderFunction<HTMLDivElement, PropsWithoutRef<Props>>,
) {
  const Part = forwardRef<HTMLDivElement, Props>(render);
  const Outer = forwardRef<HTMLDivElement, Props>(function Outer(all, ref) {
    const { theme, messages, ...props } = all as Props;
    const around = useAppearance();
    const enclosing = useContext(AppearanceContext);
    const own = useMemo(
      () => (theme || messages) && { theme: theme ?? around.theme, messages: messages ?? around.messages },
      [theme, messages, around],
    );
    return (
      <AppearanceContext.Provider value={own || enclosing}>
        <Part {...(props as PropsWithoutRef<Props>)} ref={ref} />
      </AppearanceContext.Provider>
    );
  });
  Outer.displayName = render.name;
  return Outer;
}
