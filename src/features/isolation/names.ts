// Labels, ARIA, `url(#id)` and `getElementById` take the first element that has an id, and radios or
// `<details>` of one name are one group. So where two pages clash, the other's gets a suffix.
import { ASIDE, type Page, activePages, otherPages, ownElements, ownerOf } from './pages.js';
import { recheckRadios, rememberRadios } from './radios.js';
import { extendIdSelectors } from './selectors.js';

const NAMED = ':is([type=radio],details,map,form,a)[name]';
const ANY = `[id],${NAMED}`;
const SUFFIX = /--aside-\d+/g;

type Attribute = 'id' | 'name';

let observer: MutationObserver | undefined;
/** The pages that have had something set aside. No other needs to be searched for suffixes. */
const renamedPages = new WeakSet<Page>();

/** Edits the references to ids in a page's SVG, so that it keeps its own paint while it is in sight. */
function editReferences(page: Page, edit: (value: string) => string): void {
  for (const element of ownElements(page, 'svg *,[style*="url("]')) {
    for (const name of element.getAttributeNames()) {
      const old = element.getAttribute(name)!;
      const value = name.endsWith('href') || old.includes('url(') ? edit(old) : old;
      if (value === old) continue;
      // A content security policy may forbid the attribute.
      if (name === 'style') (element as SVGElement).style.cssText = value;
      else element.setAttribute(name, value);
    }
  }
}

/** Renames the elements of `other` that have one of `values`, and returns them. */
function setAside(
  other: Page,
  selector: string,
  attribute: Attribute,
  values: ReadonlySet<string>,
): Element[] {
  const renamed: Element[] = [];
  for (const element of ownElements(other, selector)) {
    const value = element.getAttribute(attribute);
    if (!value || !values.has(value)) continue;
    // A radio's group ends at its form.
    const form = attribute === 'name' && (element as HTMLInputElement).form;
    if (form && ownerOf(form) === other) continue;
    element.setAttribute(attribute, value + other.suffix);
    renamed.push(element);
    renamedPages.add(other);
  }
  return renamed;
}

const withoutSuffix = (value: string): string =>
  value.includes(ASIDE) ? value.replace(SUFFIX, '') : value;

const valuesOf = (elements: readonly Element[], attribute: Attribute): string[] =>
  elements.map((element) => withoutSuffix(element.getAttribute(attribute)!));

/** Takes the suffixes off a page's ids or names, and returns the elements that had one. */
function restore(page: Page, attribute: Attribute): Element[] {
  if (!renamedPages.has(page)) return [];
  const elements = ownElements(page, `[${attribute}*="${ASIDE}"]`);
  for (const [index, value] of valuesOf(elements, attribute).entries())
    elements[index]!.setAttribute(attribute, value);
  return elements;
}

const isSvg = (element: Element): boolean => element instanceof SVGElement;

/** `findIds` is called only if another page has ids that could clash, since there may be thousands. */
function claimIds(page: Page, findIds: () => ReadonlySet<string>): void {
  let ids: ReadonlySet<string> | undefined;
  let hasRenamed = false;
  for (const other of otherPages(page)) {
    // An id that comes later hides nothing, but its page's SVG would be painted with the earlier one.
    const position = page.element.compareDocumentPosition(other.element);
    const isLater =
      position === Node.DOCUMENT_POSITION_FOLLOWING || other.element.parentNode === page.element;
    const selector = isLater ? 'svg [id]' : '[id]';
    if (!other.element.querySelector(selector)) continue;
    ids ??= findIds();
    const renamed = setAside(other, selector, 'id', ids);
    hasRenamed ||= renamed.length > 0;
    const inSvg = valuesOf(renamed.filter(isSvg), 'id');
    if (inSvg.length === 0) continue;
    editReferences(other, (value) =>
      value.replace(/#([^"')]+)/g, (match, id) =>
        inSvg.includes(id) ? match + other.suffix : match,
      ),
    );
  }
  if (hasRenamed) extendIdSelectors(page.element.getRootNode() as Document | ShadowRoot, ids!);
}

/** Gives a page the sole use of its ids and names, and of those in `models`, which it is about to get. */
export function claimNames(page: Page, models: readonly ParentNode[] = []): void {
  const find = (selector: string): Element[] =>
    ownElements(page, selector).concat(
      ...models.map((model) => [...model.querySelectorAll(selector)]),
    );

  if ([page.element, ...models].some((root) => root.querySelector('[id]'))) {
    if (restore(page, 'id').some(isSvg)) editReferences(page, withoutSuffix);
    claimIds(page, () => new Set(valuesOf(find('[id]'), 'id')));
  }

  // The others leave a group before this page joins it.
  const names = new Set(valuesOf(find(NAMED), 'name'));
  if (names.size === 0) return;
  const renamed = otherPages(page).flatMap((other) => setAside(other, NAMED, 'name', names));
  restore(page, 'name');
  const parted = valuesOf(renamed, 'name');
  const own = ownElements(page, NAMED).filter((one) => parted.includes(one.getAttribute('name')!));
  recheckRadios([...renamed, ...own]);
}

/** Has each active page claim its ids and names, in turn. */
export function settleNames(): void {
  for (const page of activePages) claimNames(page);
  for (const page of activePages) rememberRadios(page);
  observer?.takeRecords();
}

const hasNames = (node: Node): boolean =>
  node instanceof Element && (node.matches(ANY) || !!node.querySelector(ANY));

function onMutations(records: MutationRecord[]): void {
  if (records.some((record) => record.attributeName ?? [...record.addedNodes].some(hasNames)))
    settleNames();
}

/** Follows what a framework adds or renames later, and which of two active pages the user acts in. */
export function watchNames(page: Page): void {
  const { element } = page;
  observer ??= new MutationObserver(onMutations);
  observer.observe(element, { subtree: true, childList: true, attributeFilter: ['id', 'name'] });
  const onUse = (event: Event): void => {
    const isBehind = activePages.has(page) && [...activePages].at(-1) !== page;
    if (!isBehind || ownerOf(event.target as Element) !== page) return;
    activePages.delete(page);
    activePages.add(page);
    settleNames();
  };
  for (const type of ['pointerdown', 'focusin']) element.addEventListener(type, onUse, true);
  element.addEventListener('change', () => rememberRadios(page), true);
}
