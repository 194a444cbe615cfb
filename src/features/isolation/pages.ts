import type { Scroller } from '../../core/index.js';

/** With a page's number, it is the suffix of an id or a name that is set aside. */
export const ASIDE = '--aside-';

/** A screen or a tab: content that behaves as a page of its own. */
export interface Page {
  /** Its content is the light DOM of this element. For a root with no `<nav-screen>`, that is the stack. */
  readonly element: Element;
  readonly scroller: Scroller;
  /** What is added to an id or a name of its own to set that aside. */
  readonly suffix: string;
  /** What its content has tried to do out of sight, to be done when it is shown. */
  readonly deferred: Map<Element, () => void>;
  isPreloaded?: boolean;
  hasBeenShown?: boolean;
  /** Present while it is out of sight. */
  hidden?: AbortController | undefined;
}

export const pages = new WeakMap<Element, Page>();

/** The selected tabs and the top screens that are in sight. Of two, the later wins. */
export const activePages = new Set<Page>();

const CONTAINERS = 'nav-screen,nav-tab,nav-stack';

/** The page whose light DOM holds an element. */
export const ownerOf = (element: Element): Page | undefined =>
  pages.get(element.parentElement?.closest(CONTAINERS) as Element);

/** What matches in a page, apart from the pages inside it. */
export function ownElements(page: Page, selector: string): Element[] {
  const found = [...page.element.querySelectorAll(selector)];
  const mayBeNested = found.length > 0 && page.element.querySelector(CONTAINERS);
  return mayBeNested ? found.filter((element) => ownerOf(element) === page) : found;
}

/** The pages that share ids and names with one, since they are in the same tree. */
export const otherPages = ({ element }: Page): Page[] =>
  [...(element.getRootNode() as ParentNode).querySelectorAll(CONTAINERS)].flatMap((other) =>
    other === element ? [] : (pages.get(other) ?? []),
  );
