/** How a drag began, in the pixels of the element that is watched. */
export interface Start {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly axis: 'x' | 'y';
  /** 1 for right or down, and -1 for left or up. */
  readonly sign: number;
  /** The way in which text runs, as a sign. */
  readonly forward: number;
  readonly event: PointerEvent;
  /** What was pressed, and its ancestors inside the element. */
  readonly path: readonly Element[];
}

/** How far the pointer has come since the slop, and its velocity in pixels per second. */
export interface Drag {
  readonly x: number;
  readonly y: number;
  readonly vx: number;
  readonly vy: number;
}

export interface DragHandler {
  move(drag: Drag): void;
  release(drag: Drag, cancelled: boolean): void;
}

/** Says, with no side effect, whether it wants a drag. If so, it gives the way to take hold. */
export type Claim = (start: Start) => (() => DragHandler | undefined) | undefined;

const EDGE = 30;
const SLOP = 10;
/** The milliseconds of movement that make up a velocity. */
const RECENT = 100;

/** Where something that moves at `velocity` would come to rest. */
export const project = (position: number, velocity: number): number => position + velocity / 2;

/** Whether a drag began at the leading edge. */
export const atEdge = ({ x, width, forward }: Start): boolean =>
  (forward > 0 ? x : width - x) <= EDGE;

/** It fails if the element has left the page, or the pointer has lifted since its event was sent. */
function capture(element: Element, { pointerId }: PointerEvent): boolean {
  try {
    element.setPointerCapture(pointerId);
    return true;
  } catch {
    return false;
  }
}

/** Presses that an inner element has taken. */
const taken = new WeakSet<Event>();

/** Turns one pointer's presses on `element` into drags, for the innermost watcher that wants them. */
export function watchDrags(element: HTMLElement, claim: Claim): void {
  /** The press that is being followed, and whether the browser is to keep out of it. */
  let press: { end(): void; wanted: boolean } | undefined;
  const keepOut = (event: Event): void => {
    if (press?.wanted && event.cancelable) event.preventDefault();
  };
  // A touch can be kept from scrolling only by a listener that was there before it began.
  element.addEventListener('touchmove', keepOut, { passive: false });
  element.addEventListener('dragstart', keepOut);
  element.addEventListener('selectstart', keepOut);

  /** The click that follows a drag is no tap. After a touch it can come some tasks later. */
  let quietUntil = 0;
  const swallow = (click: MouseEvent): void => {
    if (!click.detail || click.timeStamp > quietUntil) return;
    click.preventDefault();
    click.stopPropagation();
  };
  element.addEventListener('click', swallow, true);

  element.addEventListener('pointerdown', (down) => {
    quietUntil = 0;
    if (!down.isPrimary || down.button) return;
    press?.end();
    const listening = new AbortController();
    const composed = down.composedPath();
    const pressed = composed[0] as HTMLElement;
    const path = composed
      .slice(0, composed.indexOf(element))
      .filter((node) => node instanceof Element);
    const samples = [down];
    let box: { x: number; y: number; width: number; height: number; scale: number } | undefined;
    let origin = { x: down.clientX, y: down.clientY };
    let grip: DragHandler | undefined;

    const drag = ({ timeStamp }: Event): Drag => {
      const { clientX, clientY, timeStamp: last } = samples.at(-1)!;
      // A pointer that rested before it lifted has no velocity, and sparse events still give one.
      while (samples[2] && last - samples[0]!.timeStamp > RECENT) samples.shift();
      const first = samples[0]!;
      const scale = box?.scale ?? 1;
      const rate =
        timeStamp - last > RECENT ? 0 : 1000 / Math.max(last - first.timeStamp, 8) / scale;
      return {
        x: (clientX - origin.x) / scale,
        y: (clientY - origin.y) / scale,
        vx: (clientX - first.clientX) * rate,
        vy: (clientY - first.clientY) * rate,
      };
    };

    const end = (event: Event = down): void => {
      listening.abort();
      press = undefined;
      if (!grip) return;
      quietUntil = event.timeStamp + 350;
      grip.release(drag(event), event.type !== 'pointerup');
    };
    const state = (press = { end, wanted: false as boolean });

    const consider = (event: PointerEvent): void => {
      const [dx, dy] = [event.clientX - origin.x, event.clientY - origin.y];
      const distance = Math.hypot(dx, dy);
      if (taken.has(down)) return end();
      if (distance < 3) return;
      if (!box) {
        const { x, y, width } = element.getBoundingClientRect();
        const scale = width / element.offsetWidth || 1;
        const local = { x: (origin.x - x) / scale, y: (origin.y - y) / scale };
        box = { ...local, width: element.offsetWidth, height: element.offsetHeight, scale };
      }
      const axis = Math.abs(dx) > Math.abs(dy) ? 'x' : 'y';
      const take = claim({
        ...box,
        axis,
        sign: Math.sign(axis === 'x' ? dx : dy),
        forward: getComputedStyle(element).direction === 'rtl' ? -1 : 1,
        event: down,
        path,
      });
      state.wanted = !!take;
      if (distance < SLOP) return;
      grip = take?.();
      if (!grip) return end();
      taken.add(down);
      origin = { x: origin.x + (dx * SLOP) / distance, y: origin.y + (dy * SLOP) / distance };
      if (event.pointerType !== 'touch') capture(element, event);
    };

    const hear = (event: PointerEvent): void => {
      // In Firefox a finger and the mouse can have one id.
      if (event.pointerId !== down.pointerId || event.pointerType !== down.pointerType) return;
      // A release can go unheard, over an iframe or a menu.
      const released = event.isTrusted && !event.buttons && event.pointerType !== 'touch';
      if (event.type !== 'pointermove' || released) return end(event);
      samples.push(event);
      if (!grip) consider(event);
      if (grip && event.pointerType !== 'touch') getSelection()?.removeAllRanges();
      grip?.move(drag(event));
    };
    const options = { signal: listening.signal, capture: true };
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
      addEventListener(type, hear, options);
      // In an iframe, Chromium goes on sending a touch's events to a node that has left the page.
      pressed.addEventListener(type, (event) => pressed.isConnected || hear(event), options);
    }
    // A second finger that comes before the drag has begun is for a pinch.
    addEventListener('pointerdown', () => grip ?? end(), options);
    addEventListener('blur', end, { signal: listening.signal });
    // A touch stays with the node that it began on, even if a render takes that out of the page.
    pressed.addEventListener('touchmove', keepOut, { ...options, passive: false });
    for (const type of ['touchend', 'touchcancel']) pressed.addEventListener(type, end, options);
    // Chromium tells no more of such a pointer, unless an element that is still there captures it.
    const recapture = (lost: PointerEvent): void => {
      if (lost.target !== document || pressed.isConnected) return;
      if (!capture(element, lost)) hear(lost);
    };
    addEventListener('lostpointercapture', recapture, options);
  });
}
