import { useContext, useEffect, type CSSProperties } from 'react';
import { themeProps } from '../theme/theme-props.js';
import type { ThemeInput } from '../theme/theme.js';
import { guardHost } from '../view/host/guard-host.js';
import { withOwnFields } from '../view/host/own-fields.js';
import { useAppearance } from '../view/react/appearance.js';
import { ViewContext } from '../view/react/context.js';

interface Styled {
  className?: string;
  style?: CSSProperties;
}

/** The `theme` prop of the nearest editor. A part that paints on a canvas can repaint when it changes. */
export function useEditorTheme(): ThemeInput | undefined {
  return useAppearance().theme;
}

/**
 * The props of a part's root: the user's DOM props, with the part's classes and name. Inside an editor a part inherits
 * the theme; outside it carries that of its store's editor.
 */
export function usePart<Props extends Styled>(name: string, props: Props): Props & Styled & { 'data-part': string } {
  const theme = useEditorTheme();
  const standsAlone = !useContext(ViewContext);
  const themed = standsAlone ? { translate: 'no', ...themeProps(theme) } : undefined;
  useEffect(() => (standsAlone ? guardHost(document) : undefined), [standsAlone]);
  return {
    'data-part': name,
    ...themed,
    ...props,
    ...withOwnFields(props as object),
    className: `rw-part rw-${name}${props.className ? ` ${props.className}` : ''}`,
    style: themed?.style ? { ...themed.style, ...props.style } : props.style,
  };
}
