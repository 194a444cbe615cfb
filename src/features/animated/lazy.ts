import { addFeature } from '../../core/index.js';
import { Loader } from '../loading/index.js';
import type { NamespaceAnimator } from './index.js';

let Animator: typeof NamespaceAnimator | undefined;
const animators = new WeakMap<HTMLElement, NamespaceAnimator>();

const loader = new Loader('animated', async () => {
  const loaded = await import('./index.js');
  addFeature(loaded.animatedNamespaces);
  Animator = loaded.NamespaceAnimator;
});

/** Starts or stops animating a namespace, as its attribute and its place say once the code is there. */
export async function updateAnimator(
  namespace: HTMLElement & { animated: boolean },
): Promise<void> {
  const isWanted = (): boolean => namespace.animated && namespace.isConnected;
  if (isWanted()) {
    await loader.waitFor(namespace);
    // Marks that are only being upgraded would otherwise seem to arrive.
    await customElements.whenDefined('matched-geometry');
  }
  if (!isWanted()) {
    animators.get(namespace)?.stop();
    animators.delete(namespace);
  } else if (Animator && !animators.has(namespace)) {
    animators.set(namespace, new Animator(namespace));
  }
}
