import { create } from '../dom/tree.js';
import { sameLocation } from '../model/entries.js';
import type { End } from '../motion/player.js';
import { type Move, type ScreenTransition, type Scene, launch } from './screen-transitions.js';
import type { ScreenRecord } from './screen-record.js';

/** Screens that lie on one another in one box: the stack's own, or those inside a sheet. */
export class Pane {
  /** What a view transition captures. Flyers go beside it, and stay live. */
  readonly stage = create('div', 'stage');
  readonly element = create('div', 'deck', this.stage);
  list: readonly ScreenRecord[] = [];
  readonly scene: Scene;

  constructor(scene: Scene) {
    this.scene = scene;
  }

  get top(): ScreenRecord | undefined {
    return this.list.at(-1);
  }

  get passages(): ScreenTransition[] {
    return [...this.scene.passages].filter(({ owner }) => owner === this);
  }

  /** The views that must be rendered now. */
  get rendered(): ScreenRecord[] {
    const { passages, top } = this;
    if (!passages[0]) return top ? [top] : [];
    const views = passages.flatMap(({ front, back, flight }) =>
      [back, front].filter((_, end) => flight.shows(end as End)),
    );
    return top && passages.every(({ flight }) => flight.phase === 'live') ? [...views, top] : views;
  }

  /** Goes to `list` from wherever the screens are. With `snapshots`, by a view transition if it can. */
  show(list: readonly ScreenRecord[], move: Move, snapshots = false): void {
    const old = this.list;
    let at = this.top;
    this.list = list;
    const to = this.top;
    if (to) this.#take(to);
    if (!at || !to || at === to) return;

    const pops = list.length < old.length && old.includes(to);
    const next = (view: ScreenRecord): ScreenTransition | undefined =>
      this.passages.findLast(({ front, back, flight: { target } }) =>
        pops ? target && front === view : !target && back === view && list.includes(front),
      );
    // Whatever is on its way to where we are turns round.
    for (let passage; move.animate && at !== to && (passage = next(at));) {
      passage.flight.play(pops ? 0 : 1);
      at = pops ? passage.back : passage.front;
    }
    for (const { flight } of this.passages) {
      if (move.animate) flight.play();
      else flight.finish();
    }
    if (at === to) return;

    const target = !pops || list.includes(at) ? 1 : 0;
    const [back, front] = target ? [at, to] : [to, at];
    // The same place, pushed again while it leaves, gets a new screen that goes on from there.
    const twin = this.passages.find(
      (other) =>
        target &&
        !other.flight.target &&
        other.back === back &&
        sameLocation(other.front.entry, front.entry),
    )?.flight;
    const now = twin?.timeline.now;
    twin?.finish();
    const passage = this.pass(front, back, target ? 0 : 1, move);
    if (!passage) for (const { flight } of this.passages) flight.finish();
    if (now) passage?.flight.timeline.hold(now.progress, now.speed);
    const alone = snapshots && !now && this.scene.passages.size < 2;
    passage?.begin(target, alone ? this.stage : undefined);
  }

  /** Launches a passage, and makes those that are running give way to it. */
  pass(
    front: ScreenRecord,
    back: ScreenRecord,
    from: End,
    move: Move,
  ): ScreenTransition | undefined {
    const [upper, lower] = [front.body, back.body];
    if (!upper || !lower) return undefined;
    this.#take(back);
    let look: Keyframe | undefined;
    for (const other of this.passages) {
      if (other.front === front || (other.front === back && other.back === front))
        other.flight.finish();
      else if (other.back === back) look = other.flight.yieldBack();
      else other.flight.goLive();
    }
    const [above, below] = [upper.frame.style, lower.frame.style];
    if (!from) above.zIndex = `${+below.zIndex + 1}`;
    else if (+below.zIndex >= +above.zIndex) below.zIndex = `${+above.zIndex - 1}`;
    const passage = launch(
      this.scene,
      {
        owner: this,
        front,
        back,
        from,
        surfaces: { front: upper.face, back: lower.frame },
        air: this.element,
        lower: from ? lower.face : undefined,
      },
      move,
    );
    if (look) passage?.flight.blendBack(look);
    return passage;
  }

  #take({ body }: ScreenRecord): void {
    if (body && body.frame.parentNode !== this.stage) this.stage.append(body.frame);
  }
}
