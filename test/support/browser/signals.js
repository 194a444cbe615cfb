// What a test can wait for, besides `until` and the kit's own promises and events.
// To check that nothing happens, wait for a signal that comes later than that would have.
import { oneEvent } from '@open-wc/testing';

/** Waits for `updateComplete` of `root` and all inside it, and for the updates that those cause. */
export async function updatesComplete(root) {
  const elements = () => [root, ...root.querySelectorAll('*')];
  do {
    await Promise.all(elements().map((element) => element.updateComplete));
  } while (elements().some((element) => element.isUpdatePending));
}

const firstReport = (Observer) =>
  new Promise((resolve) => {
    const observer = new Observer(() => {
      observer.disconnect();
      // A test that went on from inside the callback would cause "ResizeObserver loop" errors.
      setTimeout(resolve);
    });
    observer.observe(document.documentElement);
  });

/**
 * Waits until the kit's resize observers have been told of all changes so far. Observers are called
 * in the order of their making, after `resize` and `scroll` events, autofocus and layout.
 */
export const sizesReported = () => firstReport(ResizeObserver);

/** The same for its intersection observers. */
export const intersectionsReported = () => firstReport(IntersectionObserver);

/** Waits for a new script and a new iframe to load. Any that were already in `parent` are ahead of them. */
export async function earlierLoadsDone(parent) {
  const create = (tag, properties) =>
    Object.assign(parent.ownerDocument.createElement(tag), properties);
  const probes = [
    create('script', { src: 'data:text/javascript,' }),
    create('iframe', { srcdoc: '<!doctype html>' }),
  ];
  const loaded = Promise.all(probes.map((probe) => oneEvent(probe, 'load')));
  parent.append(...probes);
  await loaded;
  for (const probe of probes) probe.remove();
}
