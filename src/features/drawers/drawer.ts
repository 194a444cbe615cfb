import type { StackHandle } from '../../core/index.js';
import { adoptStyles } from '../../dom/adopt-styles.js';
import { transitions } from '../../motion/built-in.js';
import type { Transition } from '../../motion/transitions.js';
import { type DragClaim, hasConflict, scrub } from '../gestures/index.js';
import type { Panel, Presenter } from '../presenters/index.js';
import { drawerStyles } from './styles.js';

const slideFromEdge: Transition = {
  front: { transform: ['translateX(var(--_away, -100%))', 'translateX(0%)'] },
};

/** A panel of full height at one side, which a drag towards that side closes. */
export class Drawer implements Presenter {
  readonly detent = 'large';
  readonly transition = 'drawer';
  readonly floats = false;
  readonly #panel: Panel;
  #isAtRight = false;

  constructor(stack: StackHandle, panel: Panel) {
    this.#panel = panel;
    // The page may have defined its own.
    if (!transitions.has(this.transition)) transitions.set(this.transition, slideFromEdge);
    adoptStyles(stack.element.shadowRoot!, [drawerStyles]);
  }

  fit(): boolean {
    const { element, first } = this.#panel;
    const isTrailing = first.destination?.edge === 'trailing';
    const isRightToLeft = getComputedStyle(element).direction === 'rtl';
    this.#isAtRight = isTrailing !== isRightToLeft;
    element.classList.add('drawer');
    element.classList.toggle('at-right', this.#isAtRight);
    return true;
  }

  /** A screen that is pushed inside is asked first, so a swipe back wins over this. */
  readonly claimDrag: DragClaim = (start) => {
    const panel = this.#panel;
    const outwards = this.#isAtRight ? 1 : -1;
    const isWanted = start.axis === 'x' && (start.sign === outwards || !!panel.transition);
    if (!isWanted || panel.isLocked || hasConflict(start)) return undefined;
    return () => {
      const transition = panel.transition ?? panel.startClosing(this.transition);
      if (!transition) return undefined;
      const travel = outwards * panel.container.offsetWidth;
      return scrub(transition.player, travel, (stays, release) =>
        panel.finishGesture(stays || panel.isLocked, release),
      );
    };
  };

  remove(): void {
    this.#panel.element.classList.remove('drawer', 'at-right');
  }
}
