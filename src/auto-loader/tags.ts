import { type Feature, addFeature } from '../core/index.js';
import { ancestors } from '../dom/tree.js';
import { Loader, holdClicks } from '../features/loading/index.js';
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
      const root = element.getRootNode();
      // The scanner can't find a closed shadow root by itself.
      if (root instanceof ShadowRoot && root.mode === 'closed') scanner.watch(root);
      return {
        // The tabs around a stack may have its first path.
        starting() {
          scanner.flush();
          const tabs = inFlight.get('nav-tabs');
          if (!tabs || !ancestors(element).some(({ localName }) => localName === 'nav-tabs'))
            return undefined;
          holdClicks(tabs, { element, stacks: () => [stack] });
          return tabs;
        },
        // A screen arrives with its bar and its marks, or its transition would lack them.
        loading() {
          scanner.flush();
          return inFlight.size > 0 ? Promise.all(inFlight.values()) : undefined;
        },
      };
    },
  };

  scanner.start();
  addFeature(waitForTags);
}
