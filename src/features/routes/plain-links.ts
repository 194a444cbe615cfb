// The page's own `<a>` and `<form>` elements.
import { BY_LINK, type ScreenRecord, type StackHandle, acceptsClick } from '../../core/index.js';
import { afterListeners } from '../../dom/after-listeners.js';
import { clickedAnchor, isExternal } from '../../dom/click.js';
import { report } from '../../dom/errors.js';
import { atEndOfEvent } from '../../dom/event-end.js';
import { toKeyword } from '../../dom/keywords.js';
import { clickedPart } from '../../dom/link-content.js';
import { watchSubmits } from '../../dom/submits.js';
import { ancestors, isWithin } from '../../dom/tree.js';
import { followAddress } from './follow.js';
import { findFragment, scrollToFragment } from './fragments.js';
import { urlOwnerOf } from './locations.js';
import { findAddress, findUrl } from './resolver.js';
import { isPlainFragment, urlStyleOf } from './urls.js';
import { type Action, visitors } from './visitors.js';

/** What the nearest `data-nav` asks for. */
export function actionOf(stack: StackHandle, element: Element): Action | 'off' {
  if (isExternal(element)) return 'off';
  const holder = ancestors(element).find((around) => around.hasAttribute('data-nav'));
  const value = holder?.getAttribute('data-nav');
  const keyword = toKeyword(value ?? '');
  if (keyword === 'off' || keyword === 'push' || keyword === 'replace') return keyword;
  if (keyword) report(stack.element, `data-nav="${value}" must be one of off, push, replace`);
  return undefined;
}

/** The browser scrolls to a fragment, except in a shadow tree, and knows only the document's top. */
function completeJump(stack: StackHandle, record: ScreenRecord, hash: string, event: Event): void {
  const target = hash ? findFragment(record.screen!, hash) : undefined;
  // In a hash, the browser can't see that the URL has this fragment, and would add a history entry.
  const isRepeated = urlStyleOf(stack).history === 'hash' && location.hash.endsWith(hash);
  if (target && isRepeated) event.preventDefault();
  if (target && (isRepeated || target.getRootNode() !== document)) scrollToFragment(record, hash);
  else if (!target && /^(#top)?$/i.test(hash)) record.scroller?.scrollTo({ top: 0 });
}

/** Keeps the browser from following a link, without cancelling the click, which would undo a checkbox. */
function setHrefAside(link: HTMLAnchorElement): void {
  const href = link.getAttributeNode('href')!;
  link.removeAttributeNode(href);
  setTimeout(() => {
    if (!link.hasAttribute('href')) link.setAttributeNode(href);
  });
}

/** A plain `<a href>` to a known route navigates the stack. */
export function followAnchor(stack: StackHandle, event: MouseEvent): void {
  const link = clickedAnchor(event);
  if (!link) return;
  const url = new URL(link.href);
  const record = stack.shownRecords.find(({ screen }) => screen && isWithin(link, screen));
  // From a screen that has no URL of its own, the present one leads to the screen beneath.
  const leadsBeneath =
    record !== urlOwnerOf(stack) &&
    !!urlStyleOf(stack).history &&
    !link.getAttribute('href')!.trim().startsWith('#');
  if (isPlainFragment(url) && !leadsBeneath) {
    if (record) afterListeners(event, () => completeJump(stack, record, url.hash, event));
    return;
  }
  const { router, history } = urlStyleOf(stack);
  // An outlet's router may keep its URLs in the hash.
  if (router && history === 'path' && link.getAttribute('href')!.startsWith('#/')) return;
  const action = actionOf(stack, link);
  if (action === 'off') return;
  const found = findUrl(stack, url);
  const part = url.origin === location.origin ? clickedPart(event, link) : 'label';
  if (part === 'control') return setHrefAside(link);
  if (!found) {
    if (stack.openUrl(url)) event.preventDefault();
    return;
  }
  const follow = (): void => {
    if (acceptsClick(event, link)) followAddress(stack, found, { cause: 'link', link }, action);
    event.preventDefault();
  };
  // A server's pages have listeners on the document that keep some clicks, and so have a router's links.
  const waits = (visitors.has(stack) || !!router) && !event.cancelBubble;
  if (part === 'label') return waits ? afterListeners(event, follow) : follow();
  // A button keeps its click by stopping it, which it may yet do at a framework's root.
  setHrefAside(link);
  afterListeners(event, follow);
}

/** A click that is stopped on its way to the stack would make the browser load the page. */
function followIfStopped(stack: StackHandle, event: MouseEvent): void {
  const path = event.composedPath();
  if (!path.some((node) => node instanceof HTMLAnchorElement)) return;
  atEndOfEvent(event, () => {
    if (path.indexOf(event.currentTarget!) < path.indexOf(stack.element))
      followAnchor(stack, event);
  });
}

/** The URL that a form would open in this window. A form that is no plain GET has none. */
function urlOfForm(form: HTMLFormElement, submitter: HTMLElement | null): URL | undefined {
  // By attribute, since a field named `action` hides the property.
  const read = (name: string): string =>
    submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';
  const isPlain = /^(get)?$/i.test(read('method')) && /^(_self)?$/i.test(read('target'));
  const action = read('action') || location.href;
  return isPlain && URL.canParse(action, document.baseURI)
    ? new URL(action, document.baseURI)
    : undefined;
}

/** A GET form to a known route navigates the stack, if `data-nav` names an action. */
function followForm(stack: StackHandle, event: SubmitEvent): void {
  const form = event.target as HTMLFormElement;
  const action = actionOf(stack, form);
  if (!action || action === 'off' || visitors.has(stack)) return;
  atEndOfEvent(event, () => {
    const url = urlOfForm(form, event.submitter);
    const target = url && findUrl(stack, url);
    if (!target || event.defaultPrevented) return;
    const fields = [...new FormData(form, event.submitter)].map(([name, value]) => [
      name,
      typeof value === 'string' ? value : value.name,
    ]);
    const address = target.address.replace(/\?[^#]*|(?=#)|$/, `?${new URLSearchParams(fields)}`);
    event.preventDefault();
    followAddress(stack, findAddress(stack, address)!, BY_LINK, action);
  });
}

export function watchPlainLinks(stack: StackHandle): void {
  const { element } = stack;
  element.addEventListener('click', (event) => followIfStopped(stack, event), true);
  element.addEventListener('click', (event) => followAnchor(stack, event));
  watchSubmits(element, (event) => followForm(stack, event));
}
