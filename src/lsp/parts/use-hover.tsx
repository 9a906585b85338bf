import { useEffect, useMemo } from 'react';
import { showTooltip, useTooltipSource, type TooltipRequest } from '../../index.js';
import { recordOf } from '../connection/untrusted.js';
import { paramsAt } from '../documents/positions.js';
import { readMarkup } from '../features/markup.js';
import { sessionFor } from '../features/server-command.js';
import type { Session } from '../features/session.js';
import { MarkupView, prepareMarkup } from './markup-view.js';

async function askForHover(session: Session, { state, offset, signal }: TooltipRequest) {
  try {
    await undefined;
    if (!session.provider('hoverProvider') || session.store.getState().doc !== state.doc) return undefined;
    const { result } = await session.ask('textDocument/hover', paramsAt(offset), signal);
    const markup = readMarkup(recordOf(result).contents, 'markdown');
    await prepareMarkup(markup);
    return markup[0] && <MarkupView markup={markup} />;
  } catch (error) {
    if (!signal.aborted) session.context.onFault(error);
    return undefined;
  }
}

/** Adds what a server says of a symbol to the editor's tooltip. */
export function useHover(session: Session | undefined): void {
  const source = useMemo(() => session && ((request: TooltipRequest) => askForHover(session, request)), [session]);
  useTooltipSource(session?.store, source);
  useEffect(
    () =>
      session?.store.use({
        commands: { showHover: (store) => !!sessionFor(store, 'hover', 'hoverProvider') && showTooltip(store) },
        keys: { 'Mod+K Mod+I': 'showHover' },
      }),
    [session],
  );
}
