import { closeModals } from '../dom/dialogs.js';
import { create } from '../dom/tree.js';
import type { SourceHint } from '../features/zoom/source.js';
import type { Entry } from '../model/types.js';
import type { Transition } from '../motion/transitions.js';
import { Content } from './content.js';
import { fillText } from './template.js';
import { type Destination, STANDING, type Screen, type Standing } from './types.js';

type Scroll = readonly [left: number, top: number];

/**
 * A screen, and the two boxes around its slot. A transition moves the `face` of the upper screen
 * and the `frame` of the lower, so that one screen can be in two transitions at once.
 */
export interface Body {
  readonly screen: Screen;
  readonly face: HTMLElement;
  readonly frame: HTMLElement;
}

export function frameAround(screen: Screen, inner: Element): Body {
  const face = create('div', 'face', inner);
  return { screen, face, frame: create('div', 'frame covered', face) };
}

/** All that a stack remembers of one entry. The root that is in the markup has no entry. */
export class ScreenRecord {
  entry: Entry | undefined;
  destination: Destination | undefined;
  /** Missing until it is built, and while `keep` has it out of the DOM. */
  body: Body | undefined;
  readonly content = new Content();
  /** What the change that brought it asked for. */
  transition: string | Transition | undefined;
  source: unknown;
  link: HTMLElement | undefined;
  hint: SourceHint | undefined;
  /** Where focus goes when it is on top again. */
  focus: HTMLElement | undefined;
  /** A position to take when it is next shown. */
  scroll: Scroll | undefined = [0, 0];
  #heading = '';
  #active = false;
  /** The did-event that answers the last will-event. */
  #owed: string | undefined;

  constructor(entry?: Entry) {
    this.entry = entry;
  }

  get ready(): boolean {
    return !this.entry || this.content.status === 'ready' || this.content.status === 'pending';
  }

  get heading(): string {
    return this.body?.screen.heading ?? this.#heading;
  }

  get position(): Scroll {
    const screen = this.body?.screen;
    return this.scroll ?? [screen?.scrollLeft ?? 0, screen?.scrollTop ?? 0];
  }

  fill(text: string | undefined): string {
    return fillText(String(text ?? ''), {
      params: this.entry?.params,
      data: this.content.loaded?.data,
    });
  }

  /** Makes an empty, covered screen in the light DOM of `stack`, with its frame in `stage`. */
  build(stack: Element, stage: Element): Body {
    const screen = document.createElement('nav-screen' as string) as Screen;
    const slot = create('slot', '');
    const body = (this.body = frameAround(screen, slot));
    screen.slot = slot.name = `_${this.entry?.key}`;
    screen.heading = this.#heading;
    // A framework that clears the stack's children takes this screen with them.
    slot.addEventListener('slotchange', () => {
      if (this.body === body && !screen.parentNode) stack.append(screen);
    });
    this.stand({ shown: false });
    stage.append(body.frame);
    stack.append(screen);
    return body;
  }

  /** Takes the screen out of the DOM, and lets go of it. */
  remove(): void {
    this.settle();
    const { body } = this;
    this.body = this.focus = undefined;
    this.content.clear();
    body?.screen.remove();
    body?.frame.remove();
  }

  /** Follows the destination's heading, but leaves one that the page has set since. */
  name(): void {
    const heading = this.fill(this.destination?.heading);
    if (heading === this.#heading) return;
    this.#heading = heading;
    if (this.body) this.body.screen.heading = heading;
  }

  /** A covered screen isn't rendered. One that is rendered but not `live` takes no input. */
  reveal(rendered: boolean, live = false): void {
    const { screen, frame } = this.body ?? {};
    if (!screen || !frame) return;
    const className = `frame${rendered ? (live ? '' : ' idle') : ' covered'}`;
    if (frame.className !== className) frame.className = className;
    if (live) frame.ariaHidden = null;
    if (!rendered || !this.scroll || this.content.busy) return;
    const [left, top] = this.scroll;
    // In a hidden tab there may be no layout to scroll yet.
    if ((left || top) && screen.checkVisibility?.() === false) return;
    this.scroll = undefined;
    if (left || top) screen.scrollTo({ left, top, behavior: 'instant' });
  }

  /** Hides it from screen readers once focus has left: until then, Chromium would refuse for good. */
  mute(): void {
    if (this.body?.screen.matches(':not(:focus-within)')) this.body.frame.ariaHidden = 'true';
  }

  stand(standing: Standing): void {
    if (this.body) Reflect.set(this.body.screen, STANDING, standing);
  }

  /** Fires the will-event, if it is becoming one that the user can see or ceasing to be. */
  appear(active: boolean): void {
    if (active === this.#active) return;
    this.settle();
    this.#active = active;
    const what = active ? 'appear' : 'disappear';
    this.#owed = `nav-did-${what}`;
    this.body?.screen.dispatchEvent(new Event(`nav-will-${what}`));
    if (!active && this.body) closeModals(this.body.screen);
  }

  settle(): void {
    const owed = this.#owed;
    this.#owed = undefined;
    if (owed) this.body?.screen.dispatchEvent(new Event(owed));
  }
}
