import { type Page, describePage, findScreen } from './page.js';
import type { Answer } from './request.js';
import type { Security } from './security.js';
import { trusted } from './trusted.js';
import { resolveUrls } from './urls.js';

const TRACKING_PIXEL = /(<noscript>)\s*<(?:img|iframe)[^]*?(?=<\/noscript>)/gi;

/** Only the newer parser keeps declarative shadow roots. */
const parseHtml = (html: string): Document =>
  Document.parseHTMLUnsafe?.(html) ?? new DOMParser().parseFromString(html, 'text/html');

/** Nothing, if it takes a page load to show the answer. */
export function parsePage(
  { response, html, charset }: Answer,
  security: Security,
): Page | undefined {
  if (!html) return undefined;
  // It is parsed with scripting off, so what a <noscript> holds becomes elements, and an image ends the head.
  const root = parseHtml(trusted.createHTML(html.replace(TRACKING_PIXEL, '$1')));
  for (const noscript of root.querySelectorAll('noscript')) noscript.replaceChildren();
  const screen = findScreen(root);
  const refreshes = response.headers.has('refresh') || root.querySelector('[http-equiv=refresh i]');
  if (!screen || refreshes || !security.admit(root, html, response.headers)) return undefined;
  const base = root.querySelector('base[href]')?.getAttribute('href') ?? '';
  resolveUrls(root, new URL(base, response.url).href);
  if (charset !== document.characterSet.toLowerCase()) {
    for (const form of root.querySelectorAll('form:not([accept-charset])'))
      form.setAttribute('accept-charset', charset!);
  }
  return describePage(root, screen);
}
