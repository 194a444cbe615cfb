import { type Method, intercept } from './intercept.js';

export function repairBrokenApis(): void {
  // jsdom's internals throw when they are given a role.
  intercept(HTMLElement.prototype, 'attachInternals', (original, element) =>
    element.localName.startsWith('nav-') ? {} : original.call(element),
  );

  // happy-dom can't parse the flag that ignores case after an unquoted value.
  const withoutFlag = (original: Method, root: object, [selector]: unknown[]): unknown =>
    original.call(root, `${selector}`.replace('=manual i]', '=manual]'));
  intercept(Element.prototype, 'matches', withoutFlag);
  intercept(Element.prototype, 'querySelectorAll', withoutFlag);
  intercept(ShadowRoot.prototype, 'querySelectorAll', withoutFlag);

  // happy-dom reports a cancelled animation as an unhandled rejection.
  intercept(globalThis.Animation?.prototype, 'cancel', (original, animation) => {
    animation.finished?.catch(() => {});
    original.call(animation);
  });

  // happy-dom throws if focus is in another shadow root.
  const { get } = Object.getOwnPropertyDescriptor(ShadowRoot.prototype, 'activeElement')!;
  Object.defineProperty(ShadowRoot.prototype, 'activeElement', {
    get() {
      try {
        return get!.call(this);
      } catch {
        return null;
      }
    },
  });
}
