// What the browser would send for a form.

export interface Submission {
  readonly url: URL;
  /** Missing for a GET, whose fields are in the URL. */
  readonly body?: BodyInit;
}

/** Nothing, if only the browser can send it. */
export function submissionOf(
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  pageUrl: string,
): Submission | undefined {
  // By attribute, since a field named `action` hides the property.
  const read = (name: string): string =>
    (submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '').trim();
  const method = read('method').toLowerCase();
  const action = read('action') || pageUrl;
  const isForThisWindow = /^(_self)?$/i.test(read('target')) && method !== 'dialog';
  if (!isForThisWindow || !URL.canParse(action, document.baseURI)) return undefined;

  const url = new URL(action, document.baseURI);
  const data = new FormData(form, submitter);
  const pairs = [...data].map(([name, value]) =>
    [name, typeof value === 'string' ? value : value.name].map((text) =>
      text.replace(/\r\n?|\n/g, '\r\n'),
    ),
  );
  // Script encodes only as UTF-8.
  const isUtf8 = /utf-?8/i.test(read('accept-charset') || document.characterSet);
  if (!isUtf8 && /\P{ASCII}/u.test(pairs.join())) return undefined;
  if (method !== 'post') {
    url.search = String(new URLSearchParams(pairs));
    return { url };
  }
  const type = read('enctype').toLowerCase();
  if (type === 'multipart/form-data') return { url, body: data };
  if (type === 'text/plain')
    return { url, body: pairs.map((pair) => `${pair.join('=')}\r\n`).join('') };
  return { url, body: new URLSearchParams(pairs) };
}
