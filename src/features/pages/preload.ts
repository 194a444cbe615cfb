import { clickedAnchor } from '../../dom/click.js';
import { actionOf, findUrl } from '../routes/index.js';
import { destinationAt, leadsToPage, screenAt } from './targets.js';
import type { Context } from './visit.js';

/** A pointer that only passes over a link preloads nothing. */
const HOVER_MS = 60;

function preload({ site, stack }: Context, link: HTMLAnchorElement): void {
  const url = new URL(link.href);
  const found = findUrl(stack, url);
  if (!found || !leadsToPage(stack, found) || screenAt(stack, found)) return;
  const isWanted =
    site.host.element.preload || stack.element.preload || destinationAt(stack, found)?.preload;
  if (isWanted && actionOf(stack, link) !== 'off') site.preload(stack, url);
}

/** Fetches a link's page while the link is hovered or pressed, where `preload` asks for that. */
export function watchPreloads(current: () => Context | undefined): void {
  let timer: number | undefined;
  const onSign = (event: MouseEvent): void => {
    clearTimeout(timer);
    const link = clickedAnchor(event);
    const start = (): void => {
      const context = current();
      if (link && context) preload(context, link);
    };
    if (event.type === 'pointerdown') start();
    else if (link) timer = setTimeout(start, HOVER_MS);
  };
  addEventListener('mouseover', onSign, true);
  addEventListener('pointerdown', onSign, true);
  for (const type of ['mouseout', 'click']) addEventListener(type, () => clearTimeout(timer), true);
}
