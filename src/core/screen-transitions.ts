import { report } from '../dom/errors.js';
import type { MeasuringFrame } from '../dom/measure.js';
import { create } from '../dom/tree.js';
import type { Geometry, Shape } from '../motion/geometry.js';
import { type Plan, REDUCED, makePlan, prefersReducedMotion } from '../motion/plan.js';
import { type End, type Engine, TransitionPlayer, UPPER } from '../motion/player.js';
import type { Track } from '../motion/timeline.js';
import { applyTimingProperties } from '../motion/timing.js';
import type { Transition } from '../motion/transitions.js';
import type { TakeSnapshots } from '../motion/view-transition.js';
import { isModal } from './destinations.js';
import type { StackElement } from './element-types.js';
import { NavTransitionEvent } from './events.js';
import type { ScreenRecord } from './screen-record.js';

/** How one change of the path is to be shown. */
export interface TransitionRequest {
  readonly animate: boolean;
  /** In place of the upper screen's own. */
  readonly transition?: string | Transition | undefined;
  readonly source?: unknown;
  /** No view transition may play it. */
  readonly isLiveOnly?: boolean;
  /** It fires no `nav-transition-start` or `nav-transition-end`. */
  readonly isSilent?: boolean;
}

/** What a transition moves. */
export interface TransitionSetup {
  /** The pane or the sheet that it belongs to. */
  readonly owner: object;
  readonly front: ScreenRecord;
  readonly back: ScreenRecord;
  readonly from: End;
  /** The elements that the plan's two sides move. */
  readonly surfaces: { readonly front: HTMLElement; readonly back: HTMLElement };
  /** The box of the upper screen at rest, which also holds the clones. */
  readonly container: HTMLElement;
  /** What the lower screen is measured from, if it is moving. Default: `container`. */
  readonly lowerOrigin?: HTMLElement | undefined;
  readonly tracks?: readonly Track[];
}

/** A transition that is being planned, as plugins see it. */
export interface TransitionContext {
  readonly front: ScreenRecord;
  /** Where to measure each screen. The upper one is missing if `keep` has removed it. */
  readonly lower: MeasuringFrame;
  readonly upper: MeasuringFrame | undefined;
  /** Whether it starts with the upper screen in place, as a pop does. */
  readonly isReturning: boolean;
  /** The change's `source` option. */
  readonly source: unknown;
  /** A layer above both screens. It is shown only if something is put in it. */
  readonly clones: HTMLElement;
}

/** What a plugin adds to one transition. */
export interface TransitionExtension {
  /** The value of `geometry.source`. It is called only if the transition reads that. */
  source?(): Shape | undefined;
  /** More tracks for the timeline, given those so far. It isn't called under reduced motion. */
  tracks?(plan: Plan, earlier: readonly Track[]): Track[];
  /** Lets a view transition play it. */
  readonly takeSnapshots?: TakeSnapshots;
}

/** A transition between two screens. */
export interface ScreenTransition {
  readonly owner: object;
  readonly front: ScreenRecord;
  readonly back: ScreenRecord;
  readonly name: string;
  readonly player: TransitionPlayer;
  /** Plays to `target`, on snapshots of `screens` if that is given and can be done. With no target it waits, held. */
  start(target?: End, screens?: HTMLElement): void;
}

const defaultFor = ({ destination }: ScreenRecord): string =>
  isModal(destination) ? 'slide-up' : 'slide';

const nameOf = (transition: string | Transition): string =>
  typeof transition === 'string' ? transition : 'custom';

/** Each measure is taken only if the transition asks for it, so that a slide forces no layout. */
const geometryOf = (container: HTMLElement, extensions: TransitionExtension[]): Geometry => ({
  rtl: getComputedStyle(container).direction === 'rtl',
  get width() {
    return container.offsetWidth;
  },
  get height() {
    return container.offsetHeight;
  },
  get source() {
    return extensions.map((extension) => extension.source?.()).find(Boolean);
  },
});

/** Plans the transitions of one stack, and keeps those that are running. */
export class ScreenTransitions {
  readonly #running = new Set<ScreenTransition>();
  /** They are fired only once the screens are in order, since a listener may navigate. */
  readonly #queuedEvents: Event[] = [];
  readonly #stack: StackElement;
  readonly #extend: (context: TransitionContext) => TransitionExtension[];
  readonly #onChange: () => void;

  constructor(
    stack: StackElement,
    extend: (context: TransitionContext) => TransitionExtension[],
    onChange: () => void,
  ) {
    this.#stack = stack;
    this.#extend = extend;
    this.#onChange = onChange;
  }

  get running(): ScreenTransition[] {
    return [...this.#running];
  }

  ownedBy(owner: object): ScreenTransition[] {
    return this.running.filter((transition) => transition.owner === owner);
  }

  /** The transition that a screen comes and goes by. */
  definitionFor(record: ScreenRecord): string | Transition {
    const { transition, destination } = record;
    const stackDefault = isModal(destination) ? undefined : this.#stack.transition;
    return transition || destination?.transition || stackDefault || defaultFor(record);
  }

  /** Measures and plans a transition, which waits for `start`. Returns nothing if there is none to play. */
  create(setup: TransitionSetup, request: TransitionRequest): ScreenTransition | undefined {
    const { owner, front, back, from, container } = setup;
    const definition = request.transition || this.definitionFor(front);
    const queueEvent = (moment: 'start' | 'end', name: string, engine: Engine): void => {
      if (request.isSilent) return;
      this.#queuedEvents.push(new NavTransitionEvent(`nav-transition-${moment}`, name, engine));
    };
    if (!request.animate || definition === 'none' || !back.screen) {
      queueEvent('start', nameOf(definition), 'none');
      queueEvent('end', nameOf(definition), 'none');
      return undefined;
    }

    front.setDisplay('idle');
    back.setDisplay('idle');
    const clones = create('div', 'clones');
    const extensions = this.#extend({
      front,
      lower: { root: back.screen, origin: setup.lowerOrigin ?? container },
      upper: front.screen && { root: front.screen, origin: container },
      isReturning: from === UPPER,
      source: request.source,
      clones,
    });
    const isReduced = prefersReducedMotion();
    const geometry = geometryOf(container, extensions);
    const { plan, name } = this.#plan(front, definition, geometry, isReduced);
    const tracks = [...(setup.tracks ?? [])];
    if (!isReduced) {
      plan.timing = applyTimingProperties(plan.timing, getComputedStyle(front.screen ?? container));
      for (const extension of extensions) tracks.push(...(extension.tracks?.(plan, tracks) ?? []));
    }
    const hasClones = clones.hasChildNodes();
    if (hasClones) {
      clones.inert = true;
      container.append(clones);
    }

    let hasStarted = false;
    const onPhaseChange = (): void => {
      if (!hasStarted && !player.isCapturing) {
        hasStarted = true;
        queueEvent('start', name, player.engine);
      }
      if (player.phase === 'done') {
        this.#running.delete(transition);
        queueEvent('end', name, player.engine);
      }
      this.#onChange();
    };
    const surfaces = { ...setup.surfaces, clones: hasClones ? clones : undefined };
    const player = new TransitionPlayer(plan, surfaces, tracks, from, onPhaseChange);
    const takeSnapshots = extensions.find((one) => one.takeSnapshots)?.takeSnapshots;
    const transition: ScreenTransition = {
      owner,
      front,
      back,
      player,
      name: isReduced ? 'fade' : name,
      start(target, screens) {
        if (target === undefined) player.goLive();
        else if (screens && takeSnapshots) player.playSnapshots(target, screens, takeSnapshots);
        else player.play(target);
        onPhaseChange();
      },
    };
    this.#running.add(transition);
    return transition;
  }

  fireQueuedEvents(): void {
    while (this.#queuedEvents.length > 0) this.#stack.dispatchEvent(this.#queuedEvents.shift()!);
  }

  /** A definition that can't be played is reported, and the screen takes the default from then on. */
  #plan(
    front: ScreenRecord,
    definition: string | Transition,
    geometry: Geometry,
    isReduced: boolean,
  ): { plan: Plan; name: string } {
    const name = nameOf(definition);
    try {
      return { plan: makePlan(isReduced ? REDUCED : definition, geometry), name };
    } catch (error) {
      const cause = (error as Partial<Error> | undefined)?.message;
      report(this.#stack, `transition "${name}" can't be played: ${cause}`, front.entry);
      const fallback = defaultFor(front);
      front.transition = fallback;
      return { plan: makePlan(fallback, geometry), name: fallback };
    }
  }
}
