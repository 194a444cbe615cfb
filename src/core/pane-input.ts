import { clickThrough } from '../dom/click.js';
import type { Pane } from './pane.js';
import { focusView } from './focus.js';

/** Keeps a deck usable while it moves: input ends a view transition, and reaches only the top screen. */
export function guardInput(deck: Pane): void {
  const { element } = deck;
  /** Whether the last press fell on snapshots, which take no clicks. */
  let missed = false;
  const handOver = (): void => {
    const playing = deck.passages.filter(({ flight }) => flight.phase !== 'live');
    missed = playing.length > 0;
    for (const { flight } of playing) flight.goLive();
  };
  element.addEventListener('pointerdown', handOver, true);
  element.addEventListener('wheel', handOver, { passive: true });

  element.addEventListener('click', (event) => {
    if (!missed || (event.target !== element && event.target !== deck.stage)) return;
    missed = false;
    clickThrough(event);
  });

  // Making the other screen inert would restyle all of it, just as the transition starts.
  element.addEventListener('focusin', (event) => {
    const path = event.composedPath();
    const frame = path[path.indexOf(deck.stage) - 1] as Element | undefined;
    const { top } = deck;
    if (top && frame?.classList.contains('idle') && frame !== top.body?.frame) focusView(top);
  });
}
