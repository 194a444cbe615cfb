// Several pages share one document, whose URL changes. So each has its relative URLs resolved as it arrives.
import { selectAll } from './tree.js';
import { setTrustedAttribute } from './trusted.js';

const IS_FIXED = /^\s*([/#]|[a-z][\w+.-]*:|$)/i;

const IN_SRCSET = /((?:^|,)\s*)([^\s,](?:\S*[^\s,])?)/g;
const IN_CSS = /(url\(\s*['"]?|@import\s*['"])([^'")]+)/gi;
const ATTRIBUTES = 'href src action formaction poster data srcset imagesrcset style'.split(' ');

/** These have fetched what they need, and would start again. */
const LOADED = 'script,iframe,embed,object,video,audio,style,link[rel~=stylesheet]';

/** What a script or a link loads, if anything. */
export function assetUrlOf(element: Element): string | undefined {
  const text = element.getAttribute('src') ?? element.getAttribute('href');
  return text && URL.canParse(text, document.baseURI)
    ? new URL(text, document.baseURI).href
    : undefined;
}

/** With `isLive`, `root` is the document that the browser has loaded. */
export function resolveUrls(root: Document, base: string, isLive = false): void {
  const ownOrigin = location.origin;
  const resolve = (text: string): string => {
    if (IS_FIXED.test(text) || !URL.canParse(text, base)) return text;
    // Without the origin, since style sheets know a link to another site by `[href^="http"]`.
    const { href, origin, pathname } = new URL(text, base);
    const canShorten = origin === ownOrigin && !pathname.startsWith('//');
    return canShorten ? href.slice(href.indexOf('/', 8)) : href;
  };
  const resolveIn = (text: string, pattern: RegExp): string =>
    text.replace(pattern, (_, before, url) => before + resolve(url));

  for (const element of selectAll(root, `style,[${ATTRIBUTES.join('],[')}]`)) {
    if (isLive && element.matches(LOADED)) continue;
    if (element.localName === 'style') element.textContent = resolveIn(element.textContent, IN_CSS);
    // A custom element's attributes mean what it says.
    if (element.localName.includes('-') && element.localName !== 'nav-link') continue;
    for (const name of element.getAttributeNames()) {
      if (!ATTRIBUTES.includes(name)) continue;
      const value = element.getAttribute(name)!;
      const pattern = name === 'style' ? IN_CSS : name.endsWith('srcset') && IN_SRCSET;
      const resolved = pattern ? resolveIn(value, pattern) : resolve(value);
      if (resolved !== value) setTrustedAttribute(element, name, resolved);
    }
  }
}
