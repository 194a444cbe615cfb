import { type Page, describePage, findScreen } from './page.js';
import type { Answer } from './request.js';
import type { Security } from './security.js';
import { trusted } from './trusted.js';
import { resolveUrls } from './urls.js';

/** Only the newer parser keeps declarative shadow roots. */
const parseHtml = (html: string): Document =>
  Document.parseHTMLUnsafe?.(html) ?? new DOMParser().parseFromString(html, 'text/html');

/** Nothing, if it takes a page load to show the answer. */
export function parsePage(
  { response, html, charset }: Answer,
  security: Security,
): Page | undefined {
  if (!html) return undefined;
  const root = parseHtml(trusted.createHTML(html));
  // It was parsed with scripting off, which makes elements of what these hold.
  for (const noscript of root.querySelectorAll('noscript')) noscript.replaceChildren();
  const screen = findScreen(root);
  const refreshes = response.headers.has('refresh') || root.querySelector('[http-equiv=refresh i]');
  if (!screen || refreshes || !security.admit(root, response.headers)) return undefined;
  const base = root.querySelector('base[href]')?.getAttribute('href') ?? '';
  resolveUrls(root, new URL(base, response.url).href);
  if (charset !== document.characterSet.toLowerCase()) {
    for (const form of root.querySelectorAll('form:not([accept-charset])'))
      form.setAttribute('accept-charset', charset!);
  }
  return describePage(root, screen);
}
