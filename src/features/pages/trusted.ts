// Under Trusted Types, the site's own pages are trusted as they would be in a page load.

/** What it returns are trusted values, which the DOM's types know only as strings. */
type Policy = Record<'createHTML' | 'createScript' | 'createScriptURL', (text: string) => string>;

const rules: Policy = { createHTML: String, createScript: String, createScriptURL: String };

export let trusted = rules;

/** Returns whether the page's Content-Security-Policy allows it. */
export function createTrustedPolicy(): boolean {
  const { trustedTypes } = window as {
    trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
  };
  try {
    if (trustedTypes && trusted === rules)
      trusted = trustedTypes.createPolicy('nav-stack-elements', rules);
    return true;
  } catch {
    return false;
  }
}

export function setTrustedAttribute(element: Element, name: string, value: string): void {
  const isCodeUrl = /^(src|data)$/.test(name) && /^(script|embed|object)$/.test(element.localName);
  if (isCodeUrl) element.setAttribute(name, trusted.createScriptURL(value));
  else element.setAttribute(name, name.startsWith('on') ? trusted.createScript(value) : value);
}
