import { prefersReducedMotion } from '../motion/plan.js';
import { isModal } from '../core/destinations.js';
import { report } from '../dom/errors.js';
import type { Host } from '../core/types.js';
import type { Lane, HistoryHost } from '../features/sync/types.js';
import type { StackScope } from './stack-scope.js';

/** A `<nav-stack>`, without the import that would make a cycle. */
export type Stack = Host['element'] &
  Pick<HistoryHost, 'history' | 'base' | 'persist' | 'persistIn'>;

/** A stack, as history, storage and tabs see it. */
export function laneOf(scope: StackScope): Lane & { scrollToTop(): void } {
  const { stage, watchers } = scope;
  const { views } = stage;
  return {
    get navigator() {
      return scope.navigator;
    },
    destinations: () => [...views.destinations] as ReturnType<Lane['destinations']>,
    heading: () => stage.shown.at(-1)?.heading ?? '',
    scrolls: () => views.wanted.map((view) => view.position),
    setScrolls(scrolls) {
      for (const [index, view] of views.wanted.entries())
        view.scroll = scrolls[index] ?? view.scroll;
      stage.wake();
    },
    locks: (path) =>
      views.wanted.some(
        ({ entry, destination }) =>
          isModal(destination) &&
          destination?.dismissDisabled &&
          !path.some(({ key }) => key === entry?.key),
      ),
    watch(listener) {
      watchers.add(listener);
      return () => void watchers.delete(listener);
    },
    scrollToTop() {
      const behavior = prefersReducedMotion() ? 'instant' : 'smooth';
      stage.shown.at(-1)?.body?.screen.scrollTo({ top: 0, behavior });
    },
  };
}

/** A stack that owns the URL or a storage key by itself. */
export function siteOf(element: Stack, lane: Lane): HistoryHost {
  return {
    element,
    get history() {
      return element.history;
    },
    get base() {
      return element.base;
    },
    get persist() {
      return element.persist;
    },
    get persistIn() {
      return element.persistIn;
    },
    selected: '',
    lanes: () => new Map([['', lane]]),
    report: (error) => report(element, error),
  };
}
