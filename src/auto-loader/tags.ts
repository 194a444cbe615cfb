import { type Feature, addFeature } from '../core/index.js';
import { ancestors } from '../dom/tree.js';
import { Loader, watchForEarlyMove } from '../features/loading/index.js';
import { Scanner } from './scanner.js';

const imports: Record<string, () => Promise<unknown>> = {
  'matched-source': () => import('../elements/matched-source/matched-source.js'),
  'matched-geometry': () => import('../elements/matched-geometry/matched-geometry.js'),
  'nav-namespace': () => import('../elements/nav-namespace/nav-namespace.js'),
  'nav-bar': () => import('../elements/nav-bar/nav-bar.js'),
  // It defines <nav-tab> too.
  'nav-tabs': () => import('../elements/nav-tabs/nav-tabs.js'),
};

/** Fetches each of the other tags when the page first has one. */
export function loadTagsOnDemand(): void {
  const unseen = new Map(Object.entries(imports));
  const inFlight = new Map<string, Promise<void>>();

  const scanner = new Scanner((tag, element) => {
    const importTag = unseen.get(tag);
    if (!importTag) return;
    unseen.delete(tag);
    if (unseen.size === 0) scanner.stop();
    if (customElements.get(tag)) return;
    const loading = new Loader(`<${tag}>`, importTag).waitFor(element)!;
    inFlight.set(
      tag,
      loading.then(() => void inFlight.delete(tag)),
    );
  });

  const waitForTags: Feature = {
    name: 'tags',
    attachToStack(stack) {
      const { element } = stack;
      return {
        hostUpdated() {
          // The scanner misses a root that is closed, or was attached after its host was added.
          const root = element.getRootNode();
          if (root instanceof ShadowRoot) scanner.watch(root);
        },
        // The tabs around a stack may have its first path.
        starting() {
          scanner.flush();
          const tabs = inFlight.get('nav-tabs');
          if (!tabs || !ancestors(element).some(({ localName }) => localName === 'nav-tabs'))
            return undefined;
          void watchForEarlyMove(element);
          return tabs;
        },
        // A new screen arrives with its bar and its marks, or its transition would lack them.
        loading() {
          scanner.flush();
          if (inFlight.size === 0) return undefined;
          const top = stack.records.at(-1)!;
          const isNew = !!top.entry && !stack.shownRecords.includes(top);
          return isNew ? Promise.all(inFlight.values()) : undefined;
        },
      };
    },
  };

  scanner.start();
  addFeature(waitForTags);
}
