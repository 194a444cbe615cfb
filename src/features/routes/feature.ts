import type { Feature } from '../../core/index.js';
import { revealFragment } from './fragments.js';
import { checkEntries, checkRoutes } from './mistakes.js';
import { watchPlainLinks } from './plain-links.js';
import { routesOf } from './resolver.js';

/** The `route` of a destination: an `href` for its links, and its screen for links to its URL. */
export const routes: Feature = {
  name: 'routes',
  attachToStack(stack) {
    watchPlainLinks(stack);
    stack.watch(() => checkRoutes(stack));
    return {
      // Before the others, which measure the new screen where it is scrolled to.
      order: -1,
      routes: routesOf(stack),
      extendTransition({ front }) {
        revealFragment(stack, front);
        return undefined;
      },
      rendered() {
        checkEntries(stack);
        revealFragment(stack, stack.shownRecords.at(-1));
      },
    };
  },
};
