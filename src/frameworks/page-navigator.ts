// Outside a destination, a component has no way to its stack before it is in the DOM.
import type { Navigator, Path } from '../model/types.js';

export const NO_PATH: Path = /* @__PURE__ */ Object.freeze([]);

/** The key under which Vue and Svelte provide a screen's navigator. */
export const NAVIGATOR = Symbol('navigator');

const EVENTS = ['nav-change', 'nav-tab-change'];

/** That of the outermost stack, or of the selected tab's. */
function find(): Navigator | undefined {
  const stacks = [...(globalThis.document?.querySelectorAll('nav-stack') ?? [])];
  const isSelected = (stack: Element): boolean =>
    stack.closest('nav-tab')?.name === stack.closest('nav-tabs')?.selected;
  return (stacks.find(isSelected) ?? stacks[0])?.navigator;
}

function subscribe(listener: (path: Path) => void): () => void {
  const notify = (): void => listener(pageNavigator.path);
  for (const type of EVENTS) addEventListener(type, notify, true);
  return () => {
    for (const type of EVENTS) removeEventListener(type, notify, true);
  };
}

/** Stands for the navigator of the page's stack, which is looked for at each use. */
export const pageNavigator: Navigator = /* @__PURE__ */ new Proxy({} as Navigator, {
  get(_, name: keyof Navigator) {
    if (name === 'path') return find()?.path ?? NO_PATH;
    if (name === 'top') return find()?.top;
    if (name === 'subscribe') return subscribe;
    // A framework may ask whether it is a promise, or one of its own objects.
    if (typeof name !== 'string' || /^(then|toJSON|[_$])/.test(name)) return undefined;
    return (...args: unknown[]) => {
      const navigator = find();
      if (!navigator)
        throw new Error(`useNavigator(): no <nav-stack> is on the page for ${name}()`);
      return (navigator[name] as (...args: unknown[]) => unknown)(...args);
    };
  },
});
