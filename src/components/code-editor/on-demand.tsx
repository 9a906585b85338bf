import { createElement, useEffect, useState, type ComponentType } from 'react';
import { markerKind } from '../../state/inspection/markers.js';
import { endAll, listen } from '../../view/listen.js';
import type { MountedView } from '../../view/mounted-view.js';
import { tooltipSourcesOf } from '../marker-area/tooltip-sources.js';

type Part = ComponentType<{ view: MountedView }>;

const loaders = {
  touch: async () => (await import('./touch-controls.js')).TouchControls,
  tooltips: async () => (await import('../marker-area/text-tooltip.js')).TextTooltip,
} satisfies Record<string, () => Promise<Part>>;

/** The parts that an editor which is only looked at never needs. Each is fetched at the first sign that it may be. */
export function OnDemand({ view }: { view: MountedView }) {
  const [parts, setParts] = useState<Record<string, Part>>({});
  useEffect(() => {
    const { store, elements } = view;
    const loading: Record<string, Promise<unknown>> = {};
    // A failure harms nothing yet, and the next sign tries again.
    const load = (name: keyof typeof loaders) =>
      (loading[name] ??= loaders[name]().then(
        (part) => setParts((others) => ({ ...others, [name]: part })),
        () => delete loading[name],
      ));
    const sources = store.companion(tooltipSourcesOf);
    function check() {
      const state = store.getState();
      if (markerKind.tree(state).size + state.hidden.size + sources.get().length > 0) void load('tooltips');
    }
    check();
    if (navigator.maxTouchPoints > 0) void load('touch');
    return endAll(
      store.subscribe(check),
      sources.subscribe(check),
      listen(elements!.root, {
        pointerover: ({ pointerType }) => pointerType === 'touch' && load('touch'),
      }),
    );
  }, [view]);
  return Object.entries(parts).map(([key, part]) => createElement(part, { key, view }));
}
