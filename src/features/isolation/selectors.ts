// Keeps the page's CSS matching the ids that are set aside, for a screen that is still in sight.
import { ASIDE } from './pages.js';

/** An attribute selector, which is left as it is, or an id that has not been extended yet. */
const ID_SELECTOR = /\[.*?\]|#((?:[\w\u0080-\uffff-]|\\.)+)(, \[id\^="\1--aside-"\])?/g;

const cache = new WeakMap<CSSStyleSheet, { length: number; rules: CSSStyleRule[] }>();

function rulesWithIds(list: CSSRuleList | undefined): CSSStyleRule[] {
  return [...(list ?? [])].flatMap((rule) => {
    const { selectorText, cssRules, styleSheet } = rule as CSSStyleRule & CSSImportRule;
    const inner = styleSheet ? rulesOf(styleSheet) : rulesWithIds(cssRules);
    return selectorText?.includes('#') ? [rule as CSSStyleRule, ...inner] : inner;
  });
}

function rulesOf(sheet: CSSStyleSheet): CSSStyleRule[] {
  try {
    const { cssRules } = sheet;
    const { length } = cssRules;
    if (cache.get(sheet)?.length !== length)
      cache.set(sheet, { length, rules: rulesWithIds(cssRules) });
    return cache.get(sheet)!.rules;
  } catch {
    // A sheet from another origin can't be read.
    return [];
  }
}

/** Turns `#a` into `:is(#a, [id^="a--aside-"])`, which is as specific, for each of `ids`. */
export function extendIdSelectors(root: DocumentOrShadowRoot, ids: ReadonlySet<string>): void {
  for (const rule of [...root.styleSheets, ...root.adoptedStyleSheets].flatMap(rulesOf)) {
    const old = rule.selectorText;
    const selector = old.replace(ID_SELECTOR, (match, id?: string, extension?: string) =>
      id && !extension && ids.has(id.replaceAll('\\', ''))
        ? `:is(${match}, [id^="${id}${ASIDE}"])`
        : match,
    );
    if (selector !== old) rule.selectorText = selector;
  }
}
