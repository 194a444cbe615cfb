import { type Feature, type HistoryHost, type StackHandle, addFeature } from '../../core/index.js';
import { report } from '../../dom/errors.js';
import { atEndOfEvent } from '../../dom/event-end.js';
import { pageLoading } from '../../dom/ready.js';
import { watchSubmits } from '../../dom/submits.js';
import { followAnchor, routes } from '../routes/index.js';
import { submit } from './forms.js';
import { PageStack } from './page-stack.js';
import { watchPreloads } from './preload.js';
import { Site } from './site.js';
import type { Context } from './visit.js';

export { NavRequestEvent, NavResponseEvent } from './events.js';

const pageStacks = new WeakMap<StackHandle, PageStack>();
const refused = new WeakSet<HistoryHost>();
let site: Site | undefined;

/** That of the stack which the user sees, while it takes links and forms. */
function currentContext(): Context | undefined {
  const stack =
    site?.canShowPages && site.host.element.isConnected ? site.selectedStack : undefined;
  return stack && pageStacks.get(stack)?.context;
}

/** The links and forms of the site's header and footer lead to pages too. */
function watchDocument(): void {
  const root = document.documentElement;
  root.addEventListener('click', (event) => {
    const stack = currentContext()?.stack;
    if (stack && !event.composedPath().includes(stack.element)) followAnchor(stack, event);
  });
  watchSubmits(root, (event) => {
    const form = event.target as HTMLFormElement;
    atEndOfEvent(event, () => {
      const context = currentContext();
      if (context && !event.defaultPrevented) submit(context, event, form);
    });
  });
  root.addEventListener('nav-tab-change', () => site?.overtake(), true);
  watchPreloads(currentContext);
}

function start(host: HistoryHost): void {
  const { isConnected, pages, history } = host.element;
  if (!isConnected || !pages || !history || refused.has(host)) return;
  if (history !== 'path') {
    refused.add(host);
    return report(host.element, 'pages needs history="path"');
  }
  // A page is fetched by its URL, and the lazy entry of routes may hear of their chunk only later.
  addFeature(routes);
  if (!site) watchDocument();
  if (!site?.host.element.isConnected) site = new Site(host);
  if (site.host !== host) return;
  for (const stack of site.stacks) pageStacks.get(stack)?.start(site);
}

/** The `pages` attribute: a server's pages as screens. */
export const pages: Feature = {
  name: 'pages',
  attachToStack(stack) {
    const pageStack = new PageStack(stack);
    pageStacks.set(stack, pageStack);
    return pageStack;
  },
  attachToHost: (host) => ({
    // Before history, which needs the root.
    order: -1,
    hostUpdated() {
      const parsing = host.element.pages ? pageLoading() : undefined;
      if (parsing) void parsing.then(() => start(host));
      else start(host);
    },
  }),
};
