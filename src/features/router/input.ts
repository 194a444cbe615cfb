import { watchEdgeSwipes } from '../../dom/edge-swipe.js';

const LINKS = 'a,button,[role=link],[role=button]';

/** What the user has done to cause a change, which the router doesn't tell. */
export interface Input {
  /** Where a zoom starts, and where focus returns. */
  readonly link?: HTMLElement | undefined;
  /** The browser has animated its Back or Forward itself. */
  readonly wasAnimated?: boolean;
}

/** Returns a function to call once for each change. */
export function watchInput(element: Element, signal: AbortSignal): () => Input {
  const options = { capture: true, signal };
  const takeEdgeSwipe = watchEdgeSwipes(options);
  let input: Input = {};
  const onClick = (event: Event): void => {
    const path = event.composedPath() as HTMLElement[];
    const inside = path.slice(0, Math.max(path.indexOf(element as HTMLElement), 0));
    input = { link: inside.find((node) => node.matches?.(LINKS)) ?? inside[0] };
  };
  const onPopState = ({ hasUAVisualTransition }: PopStateEvent): void => {
    input = { wasAnimated: (hasUAVisualTransition as boolean | undefined) ?? takeEdgeSwipe() };
  };
  addEventListener('click', onClick, options);
  addEventListener('popstate', onPopState, options);
  return () => {
    const taken = input;
    input = {};
    return taken;
  };
}
