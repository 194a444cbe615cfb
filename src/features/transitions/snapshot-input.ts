import type { PaneScreens } from '../../core/index.js';
import { clickThrough } from '../../dom/click-through.js';

/** Snapshots take no input. So a press hands over to the live elements, and its click is forwarded. */
export function passInputThroughSnapshots(pane: PaneScreens): void {
  const { element, screens } = pane;
  let pressedSnapshots = false;
  const goLive = (): void => {
    const onSnapshots = pane.transitions.filter(({ player }) => player.phase !== 'live');
    pressedSnapshots = onSnapshots.length > 0;
    for (const { player } of onSnapshots) player.goLive();
  };
  element.addEventListener('pointerdown', goLive, true);
  element.addEventListener('wheel', goLive, { passive: true });
  element.addEventListener('click', (event) => {
    if (!pressedSnapshots || (event.target !== element && event.target !== screens)) return;
    pressedSnapshots = false;
    clickThrough(event);
  });
}
