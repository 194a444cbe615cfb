import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { privateKey, shared } from '../dom/shared.js';
import type { RouteLocation } from '../model/entries.js';
import type { Entry } from '../model/types.js';
import type { Transition } from '../motion/transitions.js';
import type { ContentSource } from './content-sources.js';
import type { Destination } from './destinations.js';
import type { Layout } from './layout.js';
import type { ScreenRecord } from './screen-record.js';
import type { TransitionHooks } from './screen-transitions.js';
import type { Scroller } from './scroller.js';
import type {
  CloseGesture,
  HistoryHost,
  NavigationOptions,
  Routes,
  StackHandle,
} from './stack-handle.js';

/** One feature on one element. Every hook is optional. Where one answer is needed, the first counts. */
export interface Plugin extends TransitionHooks {
  /** Plugins are asked from the lowest to the highest. Default: 0. */
  readonly order?: number;

  /** The element has been connected, updated or removed. */
  hostUpdated?(): void;
  /** Pending while the first path has yet to be read. No screen is built until then. */
  starting?(): Promise<unknown> | undefined;
  /** Pending while code is being fetched. A change, whose options these are, isn't shown until then. */
  loading?(options?: NavigationOptions): Promise<unknown> | undefined;
  /** Whether it is waiting for something that will change the path. The stack isn't settled until then. */
  readonly isBusy?: boolean;
  /** The path has been read, and its screens are about to be built. */
  beforeBuild?(): void;
  /** A screen is in the DOM, covered, and is about to get its content. */
  screenMounted?(record: ScreenRecord): void;
  /** The panes have their records, or the tabs their selection, and the DOM is about to follow. */
  beforeRender?(): void;
  /** The screens or the tabs have been updated. */
  rendered?(): void;
  /** A link to that destination has been updated. */
  linkUpdated?(link: LinkHandle, destination: Destination): void;
  /** The screen that a link's entry goes on, if that isn't the top one. What lies above it is removed. */
  screenBeneath?(link: Element, destination: Destination | undefined): ScreenRecord | undefined;
  /** An entry for a link to push, in place of a new one. */
  entryFor?(location: RouteLocation): Entry | undefined;

  // The seams: layout, content, scroller, location and transition.

  /** For the screens that are in no sheet. */
  readonly baseLayout?: Layout | undefined;
  /** For all of them. It leaves those to the stack's `baseLayout`. */
  readonly layout?: Layout;
  contentSourceFor?(destination: Destination, record: ScreenRecord): ContentSource | undefined;
  /** For a `<nav-tab>`. A screen gets another by its record's `setScreen`. */
  scrollerFor?(tab: HTMLElement): Scroller | undefined;
  readonly routes?: Routes;
  openUrl?(url: URL): boolean;
  closeGestureFor?(transition: string | Transition): CloseGesture | undefined;
}

/** A `<nav-link>`, as plugins see it. */
export interface LinkHandle {
  readonly element: HTMLElement;
  /** Where it leads now. Nothing, if it is disabled or leads to no entry. */
  resolve(): { stack: StackHandle; location: RouteLocation; destination: Destination } | undefined;
}

export interface Feature {
  readonly name: string;
  /** It only fetches the feature of the same name, which then replaces it. */
  readonly isLoader?: boolean;
  /** Called once for each stack. */
  attachToStack?(stack: StackHandle): Plugin;
  /** Called once for each stack and each set of tabs. */
  attachToHost?(host: HistoryHost): Plugin;
}

const registry = shared(privateKey('features'), {
  features: new Map<string, Feature>(),
  /** One for each connected element. */
  listeners: new Set<() => void>(),
});

/** Adds a feature to every element, now and later. Only a loader gives way to another of its name. */
export function addFeature(feature: Feature): void {
  const { features, listeners } = registry;
  const old = features.get(feature.name);
  const replacesLoader = old?.isLoader && !feature.isLoader;
  if (old && !replacesLoader) return;
  features.set(feature.name, feature);
  for (const listener of [...listeners]) listener();
}

/** The plugins of one element. */
export class PluginHost implements ReactiveController {
  all: readonly Plugin[] = [];
  readonly #attached = new Map<Feature, (Plugin | undefined)[]>();
  readonly #host: HistoryHost;
  readonly #stack: StackHandle | undefined;
  readonly #onLateFeature: (() => void) | undefined;

  constructor(
    element: ReactiveControllerHost,
    host: HistoryHost,
    stack?: StackHandle,
    onLateFeature?: () => void,
  ) {
    this.#host = host;
    this.#stack = stack;
    this.#onLateFeature = onLateFeature;
    element.addController(this);
  }

  hostConnected(): void {
    registry.listeners.add(this.#onFeatureAdded);
    this.attachFeatures();
    this.hostUpdated();
  }

  hostDisconnected(): void {
    registry.listeners.delete(this.#onFeatureAdded);
    // An element that is only being moved is back before this runs, and carries on undisturbed.
    queueMicrotask(() => this.hostUpdated());
  }

  hostUpdated(): void {
    for (const plugin of this.all) plugin.hostUpdated?.();
  }

  /** The first answer that a plugin has. */
  first<T>(ask: (plugin: Plugin) => T | undefined): T | undefined {
    for (const plugin of this.all) {
      const answer = ask(plugin);
      if (answer) return answer;
    }
    return undefined;
  }

  /** The answers of all the plugins that have one. */
  collect<T>(ask: (plugin: Plugin) => T | undefined): T[] {
    return this.all.map(ask).filter((answer) => answer !== undefined);
  }

  starting(): Promise<unknown> | undefined {
    return this.#waitFor((plugin) => plugin.starting?.());
  }

  loading(options?: NavigationOptions): Promise<unknown> | undefined {
    return this.#waitFor((plugin) => plugin.loading?.(options));
  }

  openUrl(url: URL): boolean {
    return this.all.some((plugin) => plugin.openUrl?.(url));
  }

  #waitFor(ask: (plugin: Plugin) => Promise<unknown> | undefined): Promise<unknown> | undefined {
    const pending = this.collect(ask);
    return pending.length > 0 ? Promise.all(pending) : undefined;
  }

  readonly #onFeatureAdded = (): void => {
    this.attachFeatures();
    this.hostUpdated();
    this.#onLateFeature?.();
  };

  /** Attaches the features that have been added since the last call. */
  attachFeatures(): void {
    const stack = this.#stack;
    const features = [...registry.features.values()];
    for (const feature of features) {
      if (this.#attached.has(feature)) continue;
      const plugins = [feature.attachToHost?.(this.#host), stack && feature.attachToStack?.(stack)];
      this.#attached.set(feature, plugins);
    }
    // Features may share a plugin, as history and storage do.
    const plugins = new Set(features.flatMap((feature) => this.#attached.get(feature)));
    this.all = [...plugins]
      .filter((plugin) => plugin !== undefined)
      .sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
  }
}
