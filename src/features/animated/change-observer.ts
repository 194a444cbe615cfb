import { isKitBox } from '../../dom/kit-box.js';
import { ancestors, isWithin } from '../../dom/tree.js';
import type { Places } from './places.js';

/** What has happened since the last look. */
export interface Changes {
  /** Whether the page has changed the DOM in the namespace. Nothing else starts a flight. */
  readonly isInside: boolean;
  // Both are weak, since a hidden page has no frames in which to take them.
  /** The elements in which something has changed, at any depth. */
  readonly content: WeakSet<Element>;
  /** The elements whose styles may have changed, and with them those of all that they hold. */
  readonly restyled: WeakSet<Element>;
}

export interface ChangeCallbacks {
  /** Marks may have moved. */
  onChange(): void;
  onScroll(): void;
  /** The user is about to do something, which may well lead to a change. */
  onInput(): void;
}

const MUTATIONS = { subtree: true, childList: true, attributes: true, characterData: true };

/** After these, their target may look different or lie elsewhere, with no change to the DOM. */
const RESTYLING_EVENTS = ['transitionend', 'animationend', 'load', 'input', 'toggle'];

const elementOf = (node: Node | null): Element | undefined =>
  !node || node instanceof Element
    ? (node ?? undefined)
    : elementOf(node instanceof ShadowRoot ? node.host : node.parentNode);

/** The kit's elements change their shadow trees as a bar collapses or a sheet is dragged. */
function isKitsOwn(node: Node): boolean {
  const root = node.getRootNode();
  return (
    root instanceof ShadowRoot && /^nav-(stack|screen|bar|tabs?|link)$/.test(root.host.localName)
  );
}

/** Listens for all that can move the marks of a namespace. It runs no code until something happens. */
export class ChangeObserver {
  readonly #scope: Element;
  readonly #callbacks: ChangeCallbacks;
  readonly #listening = new AbortController();
  readonly #mutations = new MutationObserver((records) => this.#onMutations(records));
  readonly #sizes = new ResizeObserver(() => this.#callbacks.onChange());
  readonly #darkMode = matchMedia('(prefers-color-scheme: dark)');
  readonly #roots = new WeakSet<Node>();
  #sized = new Set<Element>();
  #isInside = false;
  #content = new WeakSet<Element>();
  #restyled = new WeakSet<Element>();

  constructor(scope: Element, callbacks: ChangeCallbacks) {
    this.#scope = scope;
    this.#callbacks = callbacks;
    const options = { signal: this.#listening.signal, capture: true, passive: true };
    for (const target of [window, visualViewport])
      target?.addEventListener('resize', () => callbacks.onChange(), options);
    for (const type of ['pointerdown', 'keydown'])
      addEventListener(type, () => callbacks.onInput(), options);
    this.#darkMode.addEventListener('change', () => this.#onRestyle(scope), options);
    this.#observeShadowRoots(scope);
    this.watch(new Map());
  }

  /** Watches the trees that these marks are in, and the size of each and of all around it. */
  watch(places: Places): void {
    const sized = new Set(ancestors(this.#scope));
    for (const [mark, { around }] of places) {
      for (const element of [mark, ...around]) sized.add(element);
    }
    for (const element of this.#sized) if (!sized.has(element)) this.#sizes.unobserve(element);
    for (const element of sized) {
      if (this.#sized.has(element)) continue;
      // A sheet's box and a hidden tab's can change size while observers are called, which the browser
      // reports as a loop. Such boxes need no watching, since a screen or a stack changes with them.
      if (!isKitBox(element)) this.#sizes.observe(element);
      this.#observeRoot(element.getRootNode());
    }
    this.#sized = sized;
  }

  /** For a mark that has come, gone or changed. */
  noteMark(mark: Element): void {
    if (this.#isInside || !(this.#sized.has(mark) || isWithin(mark, this.#scope))) return;
    this.#isInside = !document.hidden;
    this.#callbacks.onChange();
  }

  take(): Changes {
    this.#note(this.#mutations.takeRecords());
    const changes = { isInside: this.#isInside, content: this.#content, restyled: this.#restyled };
    this.#isInside = false;
    this.#content = new WeakSet();
    this.#restyled = new WeakSet();
    return changes;
  }

  disconnect(): void {
    this.#listening.abort();
    this.#mutations.disconnect();
    this.#sizes.disconnect();
  }

  /** Neither mutations nor these events leave a shadow root. */
  #observeRoot(root: Node): void {
    if (this.#roots.has(root)) return;
    this.#roots.add(root);
    this.#mutations.observe(root, MUTATIONS);
    const options = { signal: this.#listening.signal, capture: true, passive: true };
    root.addEventListener('scroll', () => this.#callbacks.onScroll(), options);
    for (const type of RESTYLING_EVENTS)
      root.addEventListener(type, ({ target }) => this.#onRestyle(target as Node), options);
  }

  #observeShadowRoots(start: Element | ShadowRoot): void {
    for (const { localName, shadowRoot } of [start as Element, ...start.querySelectorAll('*')]) {
      // A mark's own holds only a slot, and there may be thousands.
      if (!shadowRoot || localName === 'matched-geometry') continue;
      this.#observeRoot(shadowRoot);
      this.#observeShadowRoots(shadowRoot);
    }
  }

  #onRestyle(node: Node): void {
    const element = elementOf(node);
    if (!element) return;
    for (const outer of ancestors(element)) this.#content.add(outer);
    this.#restyled.add(element);
    this.#callbacks.onChange();
  }

  #onMutations(records: readonly MutationRecord[]): void {
    this.#note(records);
    this.#callbacks.onChange();
  }

  #note(records: readonly MutationRecord[]): void {
    for (const { type, target, addedNodes } of records) {
      const element = elementOf(target);
      if (!element) continue;
      if (type === 'attributes') this.#restyled.add(element);
      if (!isWithin(element, this.#scope)) continue;
      for (const outer of ancestors(element)) this.#content.add(outer);
      this.#isInside ||= !document.hidden && !isKitsOwn(target);
      for (const node of addedNodes) if (node instanceof Element) this.#observeShadowRoots(node);
    }
  }
}
