import { lookup } from '../dom/lookup.js';
import type { AnyRoutes, Navigator } from '../model/types.js';
import { navigatorContext } from './contexts.js';

/** The navigator of the nearest `<nav-stack>` at or around `element`, through shadow roots. */
export function navigatorFor<Routes = AnyRoutes>(element: Element): Navigator<Routes> | undefined {
  const own = element.localName === 'nav-stack' && (element as { navigator?: Navigator }).navigator;
  return (own || lookup(element, navigatorContext)) as Navigator<Routes> | undefined;
}
