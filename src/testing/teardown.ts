import { type Method, intercept } from './intercept.js';

/**
 * A page's work ends with it. Under Vitest that work is queued in Node, and would run after the DOM's
 * globals have been removed. jsdom adds to it, since it empties the page as it closes.
 */
export async function stopWorkAtTeardown(): Promise<void> {
  for (const name of ['setTimeout', 'queueMicrotask'] as const) {
    intercept(globalThis, name, (original, _, [callback, ...rest]) => {
      const page = globalThis.document;
      const callIfOpen: Method = (...args) =>
        page === globalThis.document && (callback as Method)(...args);
      return original(callIfOpen, ...rest);
    });
  }
  await customElements.whenDefined('nav-stack');
  const litPrototype = Object.getPrototypeOf(customElements.get('nav-stack')).prototype;
  intercept(
    litPrototype,
    'performUpdate',
    (original, element) => globalThis.document && original.call(element),
  );
}
