import {
  type Feature,
  type HistoryHost,
  type Plugin,
  type StackHandle,
  type TransitionContext,
  type TransitionExtension,
  isModal,
} from '../../core/index.js';
import { focusedElement, isWithin } from '../../dom/tree.js';
import type { Plan } from '../../motion/plan.js';
import { slideDirectionOf } from '../../motion/slide.js';
import { HidingScreens } from './hiding-screens.js';
import { type Exit, TabBar } from './tab-bar.js';

const screensOf = new WeakMap<StackHandle, HidingScreens>();
const hiders = new WeakMap<Element, TabBarHider>();

/** Shows or hides the bar of one `<nav-tabs>`, by the screens of the selected tab. */
class TabBarHider implements Plugin {
  readonly #host: HistoryHost;
  readonly #bar: TabBar;
  readonly #barSize = new ResizeObserver(() => requestAnimationFrame(() => this.#measureAgain()));
  /** The screens that have been given the room of the bar. */
  #active: HidingScreens | undefined;
  #barHeight = 0;

  constructor(host: HistoryHost) {
    this.#host = host;
    this.#bar = new TabBar(host);
    hiders.set(host.element, this);
  }

  get #scrollsDocument(): boolean {
    return !!this.#host.scrollerOf!(this.#host.selected)?.isDocument;
  }

  rendered(): void {
    this.update();
  }

  update(): void {
    const stack = this.#host.stacks().get(this.#host.selected);
    const screens = stack && screensOf.get(stack);
    screens?.followPath();
    // Beside a sidebar or other columns, a screen has no claim to the whole.
    const applies = screens?.areInUse && !stack!.baseLayout.isSplit && !this.#bar.isSidebar;
    const active = applies ? screens : undefined;
    if (!active && !this.#active) return;
    if (active !== this.#active) this.#activate(active);

    const extendsTab = !!active && !this.#scrollsDocument;
    const tab = this.#host.tabElements!().find((one) => isWithin(stack?.element, one));
    this.#bar.extend(extendsTab ? tab : undefined);
    active?.styleFrames(extendsTab ? this.#barHeight : 0);
    const isHidden = !!active?.fillTheStack;
    const losesFocus = isHidden && isWithin(focusedElement(), this.#bar.element);
    this.#bar.setHidden(isHidden);
    // The tab's stack may have yet to hear that it is shown.
    if (losesFocus) queueMicrotask(() => stack!.shownRecords.at(-1)?.focus());
  }

  extendTransition({ front, back }: TransitionContext): TransitionExtension | undefined {
    const screens = this.#active;
    const isInSheet = isModal(front.destination) || !!front.frame?.closest('dialog');
    if (!screens || isInSheet || screens.has(front) === screens.has(back)) return undefined;
    const isReversed = screens.has(back);
    return {
      tracks: (plan) => {
        // The document's snapshots would paint over the bar.
        plan.isLiveOnly = true;
        return this.#bar.tracks(this.#exitFor(plan, isReversed), isReversed);
      },
    };
  }

  /** In a slide, the bar keeps to the edge of the upper screen, and so seems to be part of its own. */
  #exitFor(plan: Plan, isReversed: boolean): Exit {
    const fromSide = slideDirectionOf(plan);
    if (fromSide) return fromSide > 0 === isReversed ? 'right' : 'left';
    // Below the window, it would lengthen the document.
    return this.#scrollsDocument ? 'fade' : 'down';
  }

  #activate(screens: HidingScreens | undefined): void {
    this.#active?.clearFrames();
    this.#active = screens;
    this.#barSize.disconnect();
    if (!screens) return;
    this.#barHeight = this.#bar.height;
    this.#barSize.observe(this.#bar.element, { box: 'border-box' });
  }

  #measureAgain(): void {
    this.#barHeight = this.#bar.height;
    this.update();
  }
}

function attachToStack(stack: StackHandle): Plugin {
  screensOf.set(stack, new HidingScreens(stack));
  const hider = (): TabBarHider | undefined =>
    stack.isShown && stack.tabsElement ? hiders.get(stack.tabsElement) : undefined;
  const update = (): void => hider()?.update();
  return {
    // A new screen is built at the size that it will have.
    screenMounted: update,
    beforeRender: update,
    extendTransition(context) {
      update();
      return hider()?.extendTransition(context);
    },
  };
}

/** `hide-tab-bar`: a screen, and those above it, take the room of the tab bar. */
export const hideTabBar: Feature = {
  name: 'hide-tab-bar',
  attachToHost: (host) => (host.tabElements ? new TabBarHider(host) : {}),
  attachToStack,
};
