import type { MeasuringFrame } from '../dom/measure.js';
import type { End } from '../motion/ends.js';
import type { Shape } from '../motion/geometry.js';
import type { Plan } from '../motion/plan.js';
import type { Engine, TransitionPlayer } from '../motion/player.js';
import type { Track } from '../motion/timeline.js';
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
  /** Whether it takes the definition's `pop`. Default: if it starts from the upper screen. */
  readonly playsPop?: boolean | undefined;
  /** The elements that the plan's two sides move. */
  readonly surfaces: { readonly front: HTMLElement; readonly back: HTMLElement };
  /** The box of the upper screen at rest, which also holds the clones. */
  readonly container: HTMLElement;
  /** What the lower screen is measured from, if it is moving. Default: `container`. */
  readonly lowerOrigin?: HTMLElement | undefined;
  readonly tracks?: readonly Track[];
  /** The transition to play if the chosen one can't be. Default: `slide`, or `slide-up` for a sheet. */
  readonly fallback?: string;
}

/** A transition that is being planned, as plugins see it. */
export interface TransitionContext {
  readonly front: ScreenRecord;
  readonly back: ScreenRecord;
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

/** A pane, as transitions see it. */
export interface PaneScreens {
  readonly element: HTMLElement;
  readonly screens: HTMLElement;
  readonly records: readonly ScreenRecord[];
  readonly top: ScreenRecord | undefined;
  readonly transitions: readonly ScreenTransition[];
  adoptFrame(record: ScreenRecord): void;
}

/** A pane has another screen on top. */
export interface PaneMove {
  readonly oldTop: ScreenRecord;
  readonly isPop: boolean;
  readonly request: TransitionRequest;
}

/** All that a plugin needs to plan one transition. */
export interface TransitionJob extends TransitionSetup {
  readonly definition: string | Transition;
  /** What events call the definition. */
  readonly name: string;
  /** The transition to play if the definition can't be. */
  readonly fallback: string;
  /** The change's `source` option. */
  readonly source: unknown;
  /** Asks the plugins what they add. */
  extend(context: TransitionContext): TransitionExtension[];
  onPhaseChange(): void;
}

/** A transition that has been measured and planned, and waits for `start`. */
export interface PlannedTransition extends Pick<ScreenTransition, 'name' | 'player' | 'start'> {
  /** What events call it. Under reduced motion, `name` is that of the fade which plays instead. */
  readonly eventName: string;
}

const defaultFor = ({ destination }: ScreenRecord): string =>
  isModal(destination) ? 'slide-up' : 'slide';

const nameOf = (transition: string | Transition): string =>
  typeof transition === 'string' ? transition : 'custom';

/** The hooks of a plugin that this module calls. */
export interface TransitionHooks {
  /** Reverses the running transitions, or creates one. Returns whether it took a new one. */
  movePane?(pane: PaneScreens, move: PaneMove): boolean;
  /** A pop that waits for a finger. The running transitions give way to it. */
  createPop?(
    pane: PaneScreens,
    front: ScreenRecord,
    back: ScreenRecord,
    request: TransitionRequest,
  ): ScreenTransition | undefined;
  /** A transition's name as it was registered. */
  respellTransition?(transition: string | Transition): string | Transition;
  planTransition?(job: TransitionJob): PlannedTransition;
  extendTransition?(context: TransitionContext): TransitionExtension | undefined;
}

/** A stack's plugins, without the import that would make a cycle. */
interface HookHost {
  first<T>(ask: (plugin: TransitionHooks) => T | undefined): T | undefined;
  collect<T>(ask: (plugin: TransitionHooks) => T | undefined): T[];
}

/** Keeps the running transitions of one stack, and fires their events. */
export class ScreenTransitions {
  readonly plugins: HookHost;
  readonly #running = new Set<ScreenTransition>();
  /** They are fired only once the screens are in order, since a listener may navigate. */
  readonly #queuedEvents: Event[] = [];
  readonly #stack: StackElement;
  readonly #onChange: () => void;

  constructor(stack: StackElement, plugins: HookHost, onChange: () => void) {
    this.#stack = stack;
    this.plugins = plugins;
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
    return this.#respell(
      transition || destination?.transition || stackDefault || defaultFor(record),
    );
  }

  /** Takes a pane to its new top screen. Returns whether that took a new transition. */
  move(pane: PaneScreens, move: PaneMove): boolean {
    const mover = this.plugins.first((plugin) => plugin.movePane && plugin);
    if (mover) return mover.movePane!(pane, move);
    const { oldTop, isPop, request } = move;
    this.#skip(this.#definitionOf(isPop ? oldTop : pane.top!, request), request);
    return true;
  }

  /** Measures and plans a transition, which waits for `start`. Returns nothing if there is none to play. */
  create(setup: TransitionSetup, request: TransitionRequest): ScreenTransition | undefined {
    const { owner, front, back } = setup;
    const { plugins } = this;
    const planner = plugins.first((plugin) => plugin.planTransition && plugin);
    const definition = this.#definitionOf(front, request);
    if (!planner || !request.animate || definition === 'none' || !back.screen) {
      this.#skip(definition, request);
      return undefined;
    }

    front.setDisplay('idle');
    back.setDisplay('idle');
    let hasStarted = false;
    const onPhaseChange = (): void => {
      const { player, eventName } = planned;
      if (!hasStarted && !player.isCapturing) {
        hasStarted = true;
        this.#queueEvent(request, 'start', eventName, player.engine);
      }
      if (player.phase === 'done') {
        this.#running.delete(transition);
        this.#queueEvent(request, 'end', eventName, player.engine);
      }
      this.#onChange();
    };
    const planned = planner.planTransition!({
      fallback: defaultFor(front),
      ...setup,
      definition,
      name: nameOf(definition),
      source: request.source,
      extend: (context) => plugins.collect((plugin) => plugin.extendTransition?.(context)),
      onPhaseChange,
    });
    const transition: ScreenTransition = { ...planned, owner, front, back };
    this.#running.add(transition);
    return transition;
  }

  fireQueuedEvents(): void {
    while (this.#queuedEvents.length > 0) this.#stack.dispatchEvent(this.#queuedEvents.shift()!);
  }

  #definitionOf(front: ScreenRecord, request: TransitionRequest): string | Transition {
    return this.#respell(request.transition || this.definitionFor(front));
  }

  #respell(transition: string | Transition): string | Transition {
    return this.plugins.first((plugin) => plugin.respellTransition?.(transition)) ?? transition;
  }

  #skip(definition: string | Transition, request: TransitionRequest): void {
    this.#queueEvent(request, 'start', nameOf(definition), 'none');
    this.#queueEvent(request, 'end', nameOf(definition), 'none');
  }

  #queueEvent(
    request: TransitionRequest,
    moment: 'start' | 'end',
    name: string,
    engine: Engine,
  ): void {
    if (request.isSilent) return;
    this.#queuedEvents.push(new NavTransitionEvent(`nav-transition-${moment}`, name, engine));
  }
}
