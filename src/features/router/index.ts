import type { Feature, HistoryHost, HostElement } from '../../core/index.js';
import { report } from '../../dom/errors.js';
import { type SessionHandle, syncPlugin } from '../sync/index.js';
import { RouterSync } from './router-sync.js';

const METHODS = ['location', 'navigate', 'go', 'listen'] as const;

const syncs = new WeakMap<HostElement, RouterSync>();

function follow(host: HistoryHost, session: SessionHandle): RouterSync | undefined {
  const { element } = host;
  const router = element.router!;
  const missing = METHODS.filter((name) => typeof router[name] !== 'function');
  syncs.delete(element);
  if (missing.length > 0) {
    report(element, new TypeError(`router has no function named ${missing.join(', ')}`));
    return undefined;
  }
  const sync = new RouterSync(host, session, router);
  syncs.set(element, sync);
  return sync;
}

/** The `router` property: the app's router has the URL, and the screens follow it. */
export const router: Feature = {
  name: 'router',
  attachToHost: (host) => syncPlugin(host, { router: (session) => follow(host, session) }),
  attachToStack(stack) {
    const sync = (): RouterSync | undefined =>
      syncs.get(stack.element) ?? (stack.tabsElement && syncs.get(stack.tabsElement));
    return {
      get isBusy() {
        return !!sync()?.isAsking;
      },
      beforeBuild: () => sync()?.screens.applyTo(stack),
    };
  },
};
