import { create } from '../dom/tree.js';
import { hidden, likeness } from '../dom/clone.js';
import { pairing } from '../features/matching/pairing.js';
import { type End, type Engine, TransitionPlayer } from '../motion/player.js';
import { type Plan, REDUCED, makePlan, prefersReducedMotion } from '../motion/plan.js';
import type { Track } from '../motion/timeline.js';
import { themed } from '../motion/timing.js';
import type { Transition } from '../motion/transitions.js';
import { isModal } from './destinations.js';
import { NavTransitionEvent } from './events.js';
import { type Source, geometryOf, locateSource } from '../features/zoom/index.js';
import { report } from '../dom/errors.js';
import type { Host } from './types.js';
import type { ScreenRecord } from './screen-record.js';

/** The stage, as its decks, sheets and gestures see it. */
export interface Scene {
  readonly host: Host;
  readonly passages: Set<ScreenTransition>;
  /** Events for the stack, to be fired when all is in order. */
  readonly events: Event[];
  /** Brings what is rendered, focused and kept into line with the passages. */
  refresh(): void;
  /** Asks for `view` to leave with all above it, or to come back, and shows the outcome at once. */
  request(view: ScreenRecord, stay: boolean): void;
  /** Builds a view if `keep` has removed it. Gives whether it can be shown. */
  ensureBuilt(view: ScreenRecord): boolean;
}

/** How one change is to be shown. Only the first passage that it causes is announced. */
export interface Move {
  readonly animate: boolean;
  transition?: string | Transition | undefined;
  readonly source?: unknown;
  quiet?: boolean;
}

/** A transition between two views. */
export interface ScreenTransition {
  /** The deck or the sheet that it belongs to. */
  readonly owner: object;
  readonly front: ScreenRecord;
  readonly back: ScreenRecord;
  readonly name: string;
  readonly flight: TransitionPlayer;
  /** Plays to `target`, on snapshots of `stage` if one is given. With no target it waits, held. */
  begin(target?: End, stage?: HTMLElement): void;
}

export interface Setting {
  readonly owner: object;
  readonly front: ScreenRecord;
  readonly back: ScreenRecord;
  readonly from: End;
  /** What the plan's two sides move. */
  readonly surfaces: { readonly front: HTMLElement; readonly back: HTMLElement };
  /** The box of the upper screen at rest, which also holds the flyers. */
  readonly air: HTMLElement;
  /** What the lower screen is measured from, if it is moving. */
  readonly lower?: HTMLElement | undefined;
  readonly extras?: readonly Track[];
}

const usual = (view: ScreenRecord): string => (isModal(view.destination) ? 'slide-up' : 'slide');

/** The transition that a view comes and goes by. */
export const transitionOf = (view: ScreenRecord, { element }: Host): string | Transition =>
  view.transition ||
  view.destination?.transition ||
  (!isModal(view.destination) && element.transition) ||
  usual(view);

/** Measures, plans and holds a transition at its start. Gives nothing if there is none to play. */
export function launch(scene: Scene, setting: Setting, move: Move): ScreenTransition | undefined {
  const { owner, front, back, from, air } = setting;
  const { element } = scene.host;
  const { quiet } = move;
  let transition = move.transition || transitionOf(front, scene.host);
  const name = (): string => (typeof transition === 'string' ? transition : 'custom');
  const tell = (moment: 'start' | 'end', engine: Engine): void => {
    if (!quiet)
      scene.events.push(new NavTransitionEvent(`nav-transition-${moment}`, name(), engine));
  };
  move.quiet = true;
  move.transition = undefined;
  const [upper, lower] = [front.body?.screen, back.body?.screen];
  if (!move.animate || transition === 'none' || !lower) {
    tell('start', 'none');
    tell('end', 'none');
    return undefined;
  }

  front.reveal(true);
  back.reveal(true);
  const below = { root: lower, origin: setting.lower ?? air };
  let source: Source | undefined;
  const geometry = geometryOf(
    air,
    () => (source ??= locateSource(front, below, move.source, !!from)),
  );

  const reduced = prefersReducedMotion();
  let plan: Plan;
  try {
    plan = makePlan(reduced ? REDUCED : transition, geometry);
  } catch (error) {
    const cause = (error as Partial<Error> | undefined)?.message;
    report(element, `transition "${name()}" can't be played: ${cause}`, front.entry);
    plan = makePlan((front.transition = transition = usual(front)), geometry);
  }
  if (!reduced) plan = { ...plan, timing: themed(plan.timing, getComputedStyle(upper ?? air)) };

  const flyers = create('div', 'flyers');
  const extras = [...(setting.extras ?? [])];
  if (upper && !reduced && pairing.fly) {
    extras.push(...pairing.fly(below, { root: upper, origin: air }, flyers));
  }
  if (plan.source && source) {
    const apart = extras.map(([moved]) => moved);
    const copy = likeness(source.element, source.shape, apart);
    flyers.prepend(copy);
    extras.push([copy, plan.source], hidden(source.element));
  }
  if (flyers.firstChild) {
    flyers.inert = true;
    air.append(flyers);
  }

  let started = false;
  const changed = (): void => {
    const { phase, engine } = flight;
    if (!started && phase !== 'old' && phase !== 'new') {
      started = true;
      tell('start', engine);
    }
    if (phase === 'done') {
      scene.passages.delete(passage);
      tell('end', engine);
    }
    scene.refresh();
  };
  const surfaces = { ...setting.surfaces, flyers: flyers.firstChild ? flyers : undefined };
  const flight = new TransitionPlayer(plan, surfaces, extras, from, changed);
  const passage: ScreenTransition = {
    owner,
    front,
    back,
    flight,
    name: reduced ? 'fade' : name(),
    begin(target, stage) {
      if (target === undefined) flight.goLive();
      else if (stage) flight.playSnapshots(target, stage);
      else flight.play(target);
      changed();
    },
  };
  scene.passages.add(passage);
  return passage;
}
