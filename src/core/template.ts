/** What placeholders can name. */
export interface Values {
  readonly params: unknown;
  readonly data?: unknown;
  readonly error?: unknown;
}

// No capture: V8 would keep an array for each match until the whole text is done.
const PLACEHOLDER = /\{\{\s*(?:params|data|error)(?:\.[^.\s{}]+)*\s*\}\}/g;

/** Elements whose text or attributes are code, or change what the page loads. */
const CODE = /^(script|style|link|base|meta|set|animate)$/;
const CODE_ATTRIBUTE = /^(on|style$|srcdoc$)/i;
const URL_ATTRIBUTE = /^(href|src|action|formaction|data|xlink:href)$/i;

/** Replaces each placeholder with its value, once: a value that looks like one stays as it is. */
export const fillText = (text: string, values: Values): string =>
  text.replace(PLACEHOLDER, (placeholder) => {
    let value: unknown = values;
    for (const key of placeholder.slice(2, -2).trim().split('.')) {
      value = typeof value === 'function' ? undefined : (value as Record<string, unknown>)?.[key];
    }
    if (value instanceof Error) return value.message;
    if (value == null || typeof value === 'function') return '';
    try {
      return typeof value === 'object' ? JSON.stringify(value) : String(value);
    } catch {
      return '';
    }
  });

/** Browsers skip control characters in a scheme. A `data:` URL is safe only as media. */
export function runsScript(url: string, tag = ''): boolean {
  const isMedia = /^(img|image|source|video|audio)$/.test(tag);
  const unsafeScheme = isMedia ? /^javascript:/i : /^(javascript|data):/i;
  return unsafeScheme.test(url.replace(/[\0- ]/g, ''));
}

/** A copy of a template's content, filled in. `refuse` is called for each unsafe place, left unfilled. */
export function fillTemplate(
  template: HTMLTemplateElement,
  values: Values,
  refuse: (problem: string) => void,
): DocumentFragment {
  // The copy stays in the template's inert document until it is filled, so that nothing loads a
  // placeholder. Some frameworks put children in the element itself, not in its content.
  const copy = template.content.cloneNode(true) as DocumentFragment;
  for (const child of template.childNodes) copy.append(copy.ownerDocument.importNode(child, true));
  const walker = document.createTreeWalker(copy, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  const unsafe = (where: string): void => refuse(`a value can't go in ${where}: it could run`);

  while (walker.nextNode()) {
    const node = walker.currentNode;
    const text = node.nodeValue;
    if (text?.includes('{{')) {
      const filled = fillText(text, values);
      const tag = node.parentElement?.localName ?? '';
      if (!CODE.test(tag)) node.nodeValue = filled;
      else if (filled !== text) unsafe(`<${tag}>`);
    }
    if (text !== null) continue;
    const element = node as Element;
    for (const name of element.getAttributeNames()) {
      const value = element.getAttribute(name)!;
      if (!value.includes('{{')) continue;
      const tag = element.localName;
      const filled = fillText(value, values);
      // These two are filled for the nested destination's own entries.
      if (filled === value || (tag === 'nav-destination' && /^(heading|source)$/.test(name)))
        continue;
      const runs = URL_ATTRIBUTE.test(name) && runsScript(filled, tag);
      if (runs || CODE.test(tag) || CODE_ATTRIBUTE.test(name)) {
        element.removeAttribute(name);
        unsafe(`"${name}" of <${tag}>`);
      } else element.setAttribute(name, filled);
    }
  }
  return copy;
}
