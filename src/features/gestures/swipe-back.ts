import { atEdge, project, watchDrags } from './drag.js';
import { hasConflict } from './conflicts.js';
import { pull, scrub } from './scrub.js';
import type { Pane } from '../../core/pane.js';
import { transitionOf } from '../../core/screen-transitions.js';

/** Lets a drag pop the top screen of a deck, or catch a transition that is running there. */
export function swipeBack(deck: Pane): void {
  const { scene, element } = deck;
  watchDrags(element, (start) => {
    const { top, list } = deck;
    const { sign, forward, width } = start;
    const beneath = list.at(-2);
    const across = start.axis === 'x';
    const edge = atEdge(start);
    // From the edge, while a pop is still settling, the drag is the next swipe.
    const running = deck.passages.findLast(({ front, back, flight }) =>
      flight.target ? front === top && list.includes(back) : back === top && !(edge && beneath),
    );
    const front = running?.front ?? top;
    const back = running?.back ?? beneath;
    if (!front || !back) return undefined;

    const mode = front.destination?.swipeBack ?? scene.host.element.swipeBack;
    const transition = running?.name ?? transitionOf(front, scene.host);
    const anywhere = mode === 'full' && start.event.pointerType !== 'mouse';
    const wanted = across
      ? running || (sign === forward && (edge || anywhere))
      : transition === 'zoom' && (sign > 0 || (running && !running.flight.target));
    if (mode === 'none' || !wanted || hasConflict(start, across && !edge)) return undefined;

    return () => {
      const move = { animate: true, transition: transition === 'none' ? 'slide' : undefined };
      const passage = running ?? (scene.ensureBuilt(back) && deck.pass(front, back, 1, move));
      // Several entries that came as one go back as one, to the screen that the finger has uncovered.
      const decide = (stay: boolean): void =>
        scene.request((!stay && deck.list[deck.list.indexOf(back) + 1]) || front, stay);
      // With no screen to uncover yet, there is only the release to go by.
      if (!passage) {
        return {
          move() {},
          release: ({ x, vx }, cancelled) =>
            decide(cancelled || project(x, vx) * forward < width / 2),
        };
      }
      passage.begin();
      return transition === 'zoom'
        ? pull(passage.flight, start, decide)
        : scrub(passage.flight, width * forward, decide);
    };
  });
}
