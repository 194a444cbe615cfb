// Only as much of each API as the elements need. None of it measures, scrolls or draws.
import { fill } from './fill.js';

const doNothing = (): void => {};

const silentTarget = { addEventListener: doNothing, removeEventListener: doNothing };

class SilentObserver {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
}

function addGlobals(): void {
  fill(globalThis, {
    // Vitest picks Lit's development build, which would say so for each test file.
    litIssuedWarnings: new Set(['dev-mode']),
    ResizeObserver: SilentObserver,
    IntersectionObserver: SilentObserver,
    // Libraries that find `matchMedia` may call its older methods.
    matchMedia: (media: string) => ({
      ...silentTarget,
      media,
      matches: false,
      addListener: doNothing,
      removeListener: doNothing,
    }),
    visualViewport: {
      ...silentTarget,
      width: innerWidth,
      height: innerHeight,
      scale: 1,
      pageLeft: 0,
      pageTop: 0,
      offsetLeft: 0,
      offsetTop: 0,
    },
    CSS: {
      // Any value of a property, and no selector.
      supports: (_: string, value?: string) => !!value,
      escape: (text: string) => text.replace(/[^\w-]/gu, '\\$&'),
    },
  });
  // jsdom has one, which only logs that it isn't implemented.
  if (!('scrollTo' in Element.prototype)) globalThis.scrollTo = doNothing;
}

function addElementMembers(): void {
  fill(Element.prototype, {
    scrollTo: doNothing,
    scrollIntoView: doNothing,
    animate() {
      const finished: Promise<void> = Promise.resolve().then(() => animation.onfinish?.());
      const animation = { finished, cancel: doNothing, pause: doNothing, onfinish: doNothing };
      return animation;
    },
    get part() {
      // It has the methods of a part list, and no style depends on what is in it.
      return document.createElement('div').classList;
    },
  });
  for (const name of ['Label', 'Hidden', 'Level', 'Selected']) {
    const attribute = `aria-${name.toLowerCase()}`;
    fill(Element.prototype, {
      get [`aria${name}`]() {
        return this.getAttribute(attribute);
      },
      set [`aria${name}`](value: string | null) {
        if (value == null) this.removeAttribute(attribute);
        else this.setAttribute(attribute, value);
      },
    });
  }
  fill(HTMLElement.prototype, { attachInternals: () => ({}) });
  fill(HTMLDialogElement.prototype, {
    show() {
      this.open = true;
    },
    close() {
      this.open = false;
    },
  });
}

function addRootMembers(): void {
  const adopted = new WeakMap<object, CSSStyleSheet[]>();
  fill(document, { scrollingElement: document.documentElement });
  fill(CSSStyleSheet.prototype, { replaceSync: doNothing });
  for (const root of [document, ShadowRoot.prototype]) {
    fill(root, {
      styleSheets: [],
      get adoptedStyleSheets() {
        if (!adopted.has(this)) adopted.set(this, []);
        return adopted.get(this)!;
      },
      set adoptedStyleSheets(sheets: CSSStyleSheet[]) {
        adopted.set(this, sheets);
      },
    });
  }
  fill(ShadowRoot.prototype, {
    // A sheet that finds itself on top keeps out of the top layer, which neither DOM has.
    elementsFromPoint() {
      return [...this.querySelectorAll('dialog')];
    },
  });
}

export function addMissingApis(): void {
  addGlobals();
  addElementMembers();
  addRootMembers();
}
