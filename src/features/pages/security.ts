// A fetched page lives under the first page's Content-Security-Policy. So the two must be the same, and a
// script may have the first page's nonce only if it had the right one for its own response.
import { isRunnable } from './scripts.js';
import { selectAll } from './tree.js';

const HEADER = 'content-security-policy';
const STYLES = 'style,link[rel~=stylesheet]';

const policiesInMeta = (page: Document): string[] =>
  [...page.head.querySelectorAll<HTMLMetaElement>(`[http-equiv=${HEADER} i]`)].map(
    ({ content }) => content,
  );

const summaryOf = (headers: Headers, inMeta: string[]): string =>
  [headers.get(HEADER), ...inMeta, window !== top && headers.get('x-frame-options')]
    .join()
    .replace(/'nonce-[^']*/gi, '');

/** For each policy, the sources that it allows for scripts or for styles. */
const sourcesOf = (policies: string[], kind: string): string[] =>
  policies.map((policy) => {
    const [found] = [`${kind}-src-elem`, `${kind}-src`, 'default-src'].flatMap(
      (name) => policy.match(new RegExp(`(?:^|;)\\s*${name}(?![\\w-])[^;]*`, 'i')) ?? [],
    );
    return found ?? '';
  });

/** A script's start tag, as HTML's tokenizer reads it. */
const SCRIPT_TAG = /<script(?:[\s/]|[^\s/>][^\s/>=]*(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?)*/gi;

/** An injected tag that is left open takes the next one's nonce. The browser sees that, but the DOM may not show it. */
const hasDanglingTag = (html: string): boolean =>
  (html.match(SCRIPT_TAG) ?? []).some((tag) => /[^]<(script|style)/i.test(tag));

export class Security {
  readonly #url = location.href;
  readonly #inMeta = policiesInMeta(document);
  readonly #scriptNonce = document.querySelector<HTMLElement>('script[nonce]')?.nonce;
  readonly #styleNonce =
    document.querySelector<HTMLElement>(`:is(${STYLES})[nonce]`)?.nonce ?? this.#scriptNonce;
  #headers: Headers | undefined;
  #request: Promise<void> | undefined;

  /** Script can't read the headers of its own page, so they are asked for again. */
  learnOwnPolicy(): Promise<void> {
    this.#request ??= fetch(this.#url, { method: 'HEAD', headers: { 'Nav-Stack': '1' } }).then(
      async (response) => {
        // After a redirect, they are another page's.
        if (!response.redirected) this.#headers = response.headers;
        // Chromium reports a request as failed if its body is left unread, even an empty one.
        await response.text();
      },
      // A policy that is unknown is like no other, and the next request asks again.
      () => {
        this.#request = undefined;
      },
    );
    return this.#request;
  }

  /** Prepares a page's nonces, and removes the scripts that are blocked. Returns whether it can be shown here. */
  admit(page: Document, html: string, headers: Headers): boolean {
    const inMeta = policiesInMeta(page);
    const own = this.#headers && summaryOf(this.#headers, this.#inMeta);
    if (own !== summaryOf(headers, inMeta)) return false;
    const policies = [...(headers.get(HEADER)?.split(',') ?? []), ...inMeta];
    if (/'nonce-/i.test(policies.join()) && hasDanglingTag(html)) return false;

    for (const element of selectAll<HTMLElement>(page, 'script,[nonce]')) {
      const isStyle = element.matches(STYLES);
      const nonce = element.getAttribute('nonce');
      const ownNonce = isStyle ? this.#styleNonce : this.#scriptNonce;
      const unmet = sourcesOf(policies, isStyle ? 'style' : 'script')
        .filter((sources) => !sources.includes(`'nonce-${nonce}'`))
        .join();
      element.removeAttribute('nonce');
      if (nonce && ownNonce && !/'nonce-/i.test(unmet)) element.setAttribute('nonce', ownNonce);
      // With this keyword, the browser runs whatever script the kit adds.
      if (!/'strict-dynamic'/i.test(unmet) || !isRunnable(element)) continue;
      // Only the browser can tell whether a hash allows it.
      if (/'sha/i.test(unmet)) return false;
      element.remove();
    }
    return true;
  }
}
