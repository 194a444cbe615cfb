import { isRunnable } from './scripts.js';
import { selectAll } from './tree.js';
import { assetUrlOf } from './urls.js';

export const HOST = ':is(nav-stack,nav-tabs)[pages]';
const SHEETS = 'style,link[rel~=stylesheet]';
const META = 'meta[name],meta[property],link:not([rel~=stylesheet]),script[type*=json]';

export type Sheet = HTMLStyleElement | HTMLLinkElement;

/** What the kit takes from one of the site's pages. */
export interface Page {
  readonly title: string;
  readonly lang: string;
  readonly dir: string;
  readonly bodyClasses: readonly string[];
  readonly meta: readonly Element[];
  /** Those outside its screen, each by a key that the same sheet has on other pages. */
  readonly sheets: ReadonlyMap<string, Sheet>;
  readonly ownSheets: readonly Sheet[];
  readonly scripts: readonly HTMLScriptElement[];
  readonly media: readonly HTMLMediaElement[];
  readonly screen: Element;
  /** Its assets that are marked `data-nav-track`. */
  readonly tracked: string;
}

/** The stack's screen. Among tabs, that of the `selected` one, or else the first that has content. */
export function findScreen(root: Document): Element | undefined {
  const host = root.querySelector(HOST);
  const name = CSS.escape(host?.getAttribute('selected') ?? '');
  const screens = [
    ...((host?.querySelector(`nav-tab[name="${name}"]`) ?? host)?.querySelectorAll('nav-screen') ??
      []),
  ];
  return (
    screens.find((screen) => screen.firstElementChild ?? screen.textContent.trim()) ?? screens[0]
  );
}

const keyOf = (asset: Element): string =>
  assetUrlOf(asset) ?? asset.getAttribute('content') ?? asset.textContent;

export function describePage(root: Document, screen: Element): Page {
  const { lang, dir } = root.documentElement;
  const isInScreen = (element: Element): boolean =>
    screen.contains(element) || element.getRootNode() !== root;
  const isOutside = (element: Element): boolean => !element.closest(`${HOST},svg`);
  const sheets = [...root.querySelectorAll<Sheet>(SHEETS)];
  const found = selectAll(root, 'script,audio,video');
  const scripts = found
    .filter(isRunnable)
    .filter((script) => isInScreen(script) || isOutside(script));
  return {
    title: root.title,
    lang,
    dir,
    bodyClasses: [...root.body.classList],
    meta: [...root.head.querySelectorAll(META)],
    sheets: new Map(sheets.filter(isOutside).map((sheet) => [keyOf(sheet), sheet])),
    ownSheets: sheets.filter(isInScreen),
    scripts,
    media: found.filter((element) => element instanceof HTMLMediaElement).filter(isInScreen),
    screen,
    tracked: [...root.querySelectorAll('[data-nav-track]')].map(keyOf).sort().join(),
  };
}
