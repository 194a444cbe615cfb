// Labels, ARIA, `url(#id)` and `getElementById` take the first element that has an id, and radios or
// `<details>` of one name are one group. So where two pages clash, the other's gets a suffix.
import { type Page, activePages, otherPages, ownElements, ownerOf } from './pages.js';
import { recheckRadios, rememberRadios } from './radios.js';
import { extendIdSelectors } from './selectors.js';
import {
  REFERENCES,
  editReferences,
  lendIds,
  restore,
  setAside,
  valuesOf,
  withoutSuffix,
} from './suffixes.js';

const NAMED = '[name]:is([type=radio],details,map,form,a,iframe)';
const ANY = `[id],${NAMED}`;

let observer: MutationObserver | undefined;

const isSvg = (element: Element): boolean => element instanceof SVGElement;

/** Keeps the controls and labels of `other` from going to the elements that now have its ids. */
function setReferencesAside(other: Page, ids: ReadonlySet<string>): void {
  const lost = new Set(valuesOf(ownElements(other, '[id]'), 'id').filter((id) => ids.has(id)));
  for (const attribute of REFERENCES) setAside(other, `[${attribute}]`, attribute, lost);
}

/** `findIds` is called only if another page has ids that could clash, since there may be thousands. */
function claimIds(page: Page, findIds: () => ReadonlySet<string>): void {
  let ids: ReadonlySet<string> | undefined;
  let hasRenamed = false;
  for (const other of otherPages(page)) {
    if (other.element.querySelector('[form],[for]')) {
      ids ??= findIds();
      setReferencesAside(other, ids);
    }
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
    for (const attribute of REFERENCES) restore(page, attribute);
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

/** Makes a change that needs no new search for clashes. */
function unobserved<T>(change: () => T): T {
  const earlier = observer!.takeRecords();
  const result = change();
  observer!.takeRecords();
  if (earlier.length > 0) queueMicrotask(() => onMutations(earlier));
  return result;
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
  const onLeave = ({ type, target }: Event): void => {
    if (target !== element) return;
    const takeBack = unobserved(() => lendIds(page));
    element.addEventListener(type, () => unobserved(takeBack), { once: true });
  };
  // Their listeners may save a draft or pause a video, so the page has its ids until the last of them.
  for (const type of ['nav-will-disappear', 'nav-did-disappear'])
    element.addEventListener(type, onLeave, true);
}
