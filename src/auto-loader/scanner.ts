import { batched } from '../dom/batched.js';
import { pageLoading } from '../dom/ready.js';

/** The shadow trees of the kit's own tags hold no markup of the page's, and there can be thousands. */
const OWN_TAG =
  /^(nav-(stack|screen|destination|link|namespace|bar|tabs?)|matched-(source|geometry))$/;

/** Visits every element of a page, now and as it is added: also in templates and open shadow roots. */
export class Scanner {
  readonly #onElement: (tag: string, element: Element) => void;
  readonly #observer = new MutationObserver((records) => this.#scanAdded(records));
  readonly #awaitedTags = new Set<string>();
  readonly #rescan = batched(() => this.#observeAndScan(document));
  readonly #watchedRoots = new WeakSet<Node>();
  #isStopped = false;

  /** For an element in a template, `onElement` receives the template, which is in the page. */
  constructor(onElement: (tag: string, element: Element) => void) {
    this.#onElement = onElement;
  }

  start(): void {
    this.watch(document);
    // The parser attaches declarative shadow roots with no mutation.
    void pageLoading()?.then(this.#rescan);
  }

  watch(root: Document | ShadowRoot): void {
    if (!this.#watchedRoots.has(root)) this.#observeAndScan(root);
  }

  /** Visits what has been added since the last microtask. */
  flush(): void {
    this.#scanAdded(this.#observer.takeRecords());
  }

  stop(): void {
    this.#isStopped = true;
    this.#observer.disconnect();
  }

  #observeAndScan(root: Document | ShadowRoot): void {
    if (this.#isStopped) return;
    this.#watchedRoots.add(root);
    this.#observer.observe(root, { childList: true, subtree: true });
    this.#scanWithin(root);
  }

  #scanAdded(records: MutationRecord[]): void {
    // A screen is added first, and then its content.
    let scanned: Element | undefined;
    for (const { addedNodes } of records) {
      for (const node of addedNodes) {
        if (!(node instanceof Element) || !node.isConnected || scanned?.contains(node)) continue;
        scanned = node;
        this.#visit(node);
        this.#scanWithin(node);
      }
    }
  }

  #scanWithin(parent: ParentNode, template?: Element): void {
    for (const element of parent.querySelectorAll('*')) this.#visit(element, template);
  }

  #visit(element: Element, template?: Element): void {
    const tag = element.localName;
    if (OWN_TAG.test(tag)) this.#onElement(tag, template ?? element);
    else if (element instanceof HTMLTemplateElement)
      this.#scanWithin(element.content, template ?? element);
    else if (element.shadowRoot) this.#observeAndScan(element.shadowRoot);
    else if (tag.includes('-')) this.#rescanOnceDefined(tag);
  }

  /** An element may attach a shadow root as it upgrades. */
  #rescanOnceDefined(tag: string): void {
    if (this.#awaitedTags.has(tag) || customElements.get(tag)) return;
    this.#awaitedTags.add(tag);
    // It rejects for a name that no custom element can have, such as SVG's font-face.
    customElements.whenDefined(tag).then(this.#rescan, () => {});
  }
}
