// What the features' lazy entries share. Each is itself a feature, which the real one replaces.
import {
  type Feature,
  type HistoryHost,
  type HostElement,
  type NavigationOptions,
  type Plugin,
  type StackHandle,
  addFeature,
} from '../../core/index.js';
import { takeEarlyMove, watchForEarlyMove } from './early-moves.js';
import { holdUrlClicks } from './hold-clicks.js';
import { Loader } from './loader.js';

export { Loader, takeEarlyMove, watchForEarlyMove };

interface LazyOptions {
  readonly name: string;
  fetch(): Promise<Feature>;
  /** Links to a URL depend on it: it is fetched at once, and their clicks wait for it. */
  readonly holdsUrlClicks?: boolean;
}

interface LazyStackOptions extends LazyOptions {
  /** Whether the markup or the change shows that the stack will use it. If so, it is fetched. */
  isUsed(stack: StackHandle, change?: NavigationOptions): boolean;
  /**
   * Whether the path must wait for it before it is shown. If not, it is fetched when the browser is
   * idle. By default only a root that doesn't move goes ahead, so that no first swipe can be missed.
   */
  isNeeded?(stack: StackHandle, change?: NavigationOptions): boolean;
}

interface LazyHostOptions extends LazyOptions {
  isUsed(element: HostElement): boolean;
}

const loaderFor = ({ name, fetch }: LazyOptions): Loader =>
  new Loader(name, async () => addFeature(await fetch()));

const leavesTheRoot = ({ navigator }: StackHandle, change?: NavigationOptions): boolean =>
  navigator.path.length > 0 || (!!change && change.animate !== false);

function whenIdle(work: () => void): void {
  // Safari has no idle callbacks.
  if ('requestIdleCallback' in window) requestIdleCallback(work, { timeout: 1000 });
  else setTimeout(work);
}

/** The lazy entry of a feature for stacks. */
export function lazyStackFeature(options: LazyStackOptions): Feature {
  const { name, isUsed, isNeeded = leavesTheRoot, holdsUrlClicks } = options;
  const loader = loaderFor(options);
  const attachToStack = (stack: StackHandle): Plugin => {
    const { element } = stack;
    let isRequested = false;
    const request = (): void => {
      isRequested = true;
      if (holdsUrlClicks) holdUrlClicks(element, Promise.resolve(loader.waitFor(element)));
      else whenIdle(() => void loader.waitFor(element));
    };
    return {
      loading(change) {
        if (!isUsed(stack, change)) return undefined;
        if (!isRequested) request();
        return isNeeded(stack, change) ? loader.waitFor(element) : undefined;
      },
    };
  };
  return { name, isLoader: true, attachToStack };
}

/** The lazy entry of a feature that supplies the first path, so that nothing is built before it. */
export function lazyHostFeature(options: LazyHostOptions): Feature {
  const { name, isUsed, holdsUrlClicks } = options;
  const loader = loaderFor(options);
  const attachToHost = ({ element }: HistoryHost): Plugin => {
    let isRequested = false;
    const fetchIfUsed = (): Promise<unknown> | undefined => {
      if (!element.isConnected || !isUsed(element)) return undefined;
      void watchForEarlyMove(element);
      const loading = loader.waitFor(element);
      if (holdsUrlClicks && loading && !isRequested) holdUrlClicks(element, loading);
      isRequested = true;
      return loading;
    };
    // Tabs render no screens, so only `hostUpdated` is sure to be called.
    return { hostUpdated: fetchIfUsed, starting: fetchIfUsed, loading: fetchIfUsed };
  };
  return { name, isLoader: true, attachToHost };
}
