import { useEffect, useState } from 'react';
import { markerKind } from '../../state/inspection/markers.js';
import { endAll, listen } from '../../view/listen.js';
import type { MountedView } from '../../view/mounted-view.js';
import { useOnDemand } from '../../view/react/use-on-demand.js';
import { tooltipSourcesOf } from '../marker-area/tooltip-sources.js';

const loadTouch = () => import('./touch-controls.js');
const loadFollow = () => import('./follow-button.js');
const loadTooltips = () => import('../marker-area/text-tooltip.js');

/** The parts that an editor which is only looked at never needs. Each is fetched at the first sign that it may be. */
export function OnDemand({ view, follow }: { view: MountedView; follow: boolean }) {
  const { store } = view;
  const [wantsTouch, setWantsTouch] = useState(false);
  const [wantsTooltips, setWantsTooltips] = useState(false);
  useEffect(() => {
    const sources = store.companion(tooltipSourcesOf);
    function check() {
      const state = store.getState();
      if (markerKind.tree(state).size + state.hidden.size + sources.get().length > 0) setWantsTooltips(true);
    }
    const checkTouch = (isTouched: boolean) => isTouched && setWantsTouch(true);
    check();
    checkTouch(navigator.maxTouchPoints > 0);
    return endAll(
      store.subscribe(check),
      sources.subscribe(check),
      listen(view.elements!.root, { pointerover: ({ pointerType }) => checkTouch(pointerType === 'touch') }),
    );
  }, [view, store]);
  const touch = useOnDemand(store, loadTouch, wantsTouch);
  const tooltips = useOnDemand(store, loadTooltips, wantsTooltips);
  const following = useOnDemand(store, loadFollow, follow);
  return (
    <>
      {follow && following && <following.FollowButton view={view} />}
      {touch && <touch.TouchControls view={view} />}
      {tooltips && <tooltips.TextTooltip />}
    </>
  );
}
