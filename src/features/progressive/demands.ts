// The signs that a user or a script needs all of a screen now.
import type { ScreenRecord } from '../../core/index.js';
import { ancestors, isWithin } from '../../dom/tree.js';
import { DEFERRED } from './rows.js';

/** Find-in-page has no event. It opens by a key or from a menu, and then the window loses focus. */
const WINDOW_EVENTS = ['keydown', 'blur', 'beforeprint', 'hashchange'];
const SCREEN_EVENTS = ['wheel', 'scroll', 'invalid'];

/** By screen, what renders all of it. */
const watched = new Map<ScreenRecord, () => void>();
let restorers: (() => void)[] = [];

/** Calls `before` ahead of each call of a method or a setter. Returns a function that undoes this. */
function precede(
  owner: object,
  name: string,
  before: (target: never, args: unknown[]) => void,
): () => void {
  const original = Object.getOwnPropertyDescriptor(owner, name) ?? {};
  const key = original.set ? 'set' : 'value';
  // jsdom lacks some of them.
  if (!original[key]) return () => {};
  function wrapper(this: never, ...args: unknown[]): unknown {
    before(this, args);
    return Reflect.apply(original[key], this, args);
  }
  Object.defineProperty(owner, name, { [key]: wrapper });
  return () => {
    // A wrapper that the page has put around this one stays.
    if (Object.getOwnPropertyDescriptor(owner, name)![key] === wrapper)
      Object.defineProperty(owner, name, original);
  };
}

function beforeReaching(element: Element): void {
  if (!ancestors(element).some((one) => one.hasAttribute(DEFERRED))) return;
  for (const [{ screen }, showAll] of watched) if (screen && isWithin(element, screen)) showAll();
}

function beforeScrolling(target: Element | Window | undefined, args: unknown[]): void {
  const offsets = args.flatMap((one) => (typeof one === 'object' ? Object.values(one ?? {}) : one));
  if (!offsets.some((offset) => Number(offset))) return;
  const isPage = !(target instanceof Element) || target === document.scrollingElement;
  for (const [{ screen, scroller }, showAll] of watched) {
    if (isPage ? scroller?.isDocument : target === scroller?.viewport || isWithin(target, screen!))
      showAll();
  }
}

/** These fail silently where nothing is rendered, and fire no event. So they are wrapped while rows wait. */
const wrapScriptedMoves = (): (() => void)[] => [
  precede(HTMLElement.prototype, 'focus', beforeReaching),
  precede(Element.prototype, 'scrollIntoView', beforeReaching),
  ...['scrollTop', 'scrollLeft'].map((name) => precede(Element.prototype, name, beforeScrolling)),
  ...[Element.prototype, window].flatMap((owner) =>
    ['scroll', 'scrollTo', 'scrollBy'].map((name) => precede(owner, name, beforeScrolling)),
  ),
];

/** Calls `showAll` at each sign, until `signal` is aborted. */
export function watchDemands(record: ScreenRecord, showAll: () => void, signal: AbortSignal): void {
  const { screen, scroller } = record;
  for (const type of SCREEN_EVENTS)
    screen!.addEventListener(type, showAll, { capture: true, passive: true, signal });
  const onWindowEvent = ({ type, target }: Event): void => {
    if (type === 'blur' && target !== window) return;
    showAll();
    // The browser has found nothing to scroll to.
    if (type === 'hashchange') screen!.querySelector(':target')?.scrollIntoView();
  };
  for (const type of WINDOW_EVENTS)
    addEventListener(type, onWindowEvent, { capture: true, signal });
  const unlisten = scroller!.listen(() => scroller!.offset.some(Boolean) && showAll());
  if (watched.size === 0) restorers = wrapScriptedMoves();
  watched.set(record, showAll);
  signal.addEventListener('abort', () => {
    unlisten();
    watched.delete(record);
    if (watched.size === 0) for (const restore of restorers) restore();
  });
}
