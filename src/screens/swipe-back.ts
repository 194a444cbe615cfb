import { watchDrags } from '../gestures/drag.js';
import { hasRival } from '../gestures/rivals.js';
import { pull, scrub } from '../gestures/scrub.js';
import type { Deck } from './deck.js';
import { transitionOf } from './passage.js';

const EDGE = 30;

/** Lets a drag pop the top screen of a deck, or catch a transition that is running there. */
export function swipeBack(deck: Deck): void {
  const { scene, element } = deck;
  watchDrags(element, (start) => {
    const { top } = deck;
    const beneath = deck.list.at(-2);
    const across = start.axis === 'x';
    const forward = getComputedStyle(element).direction === 'rtl' ? -1 : 1;
    const atEdge = (forward > 0 ? start.x : start.width - start.x) <= EDGE;
    // From the edge, while a pop is still settling, the drag is the next swipe.
    const running = deck.passages.findLast(({ front, back, flight }) =>
      flight.target ? front === top : back === top && !(atEdge && beneath),
    );
    const front = running?.front ?? top;
    const back = running?.back ?? beneath;
    if (!front || !back) return undefined;

    const mode = front.destination?.swipeBack ?? scene.host.element.swipeBack;
    const transition = running?.name ?? transitionOf(front, scene.host);
    const anywhere = mode === 'full' && start.event.pointerType !== 'mouse';
    const wanted = across
      ? running || (start.sign === forward && (atEdge || anywhere))
      : transition === 'zoom' && (start.sign > 0 || (running && !running.flight.target));
    if (mode === 'none' || !wanted || hasRival(start, across && !atEdge)) return undefined;

    return () => {
      const move = { animate: true, transition: transition === 'none' ? 'slide' : undefined };
      const passage = running ?? (scene.summon(back) ? deck.pass(front, back, 1, move) : undefined);
      if (!passage) return undefined;
      passage.begin();
      const decide = (stay: boolean): void => scene.request(front, stay);
      return transition === 'zoom'
        ? pull(passage.flight, start, across ? forward : 1, decide)
        : scrub(passage.flight, start.width * forward, decide);
    };
  });
}
