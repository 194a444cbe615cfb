// Puts a page's suffix on its ids and names, and takes it off again.
import { ASIDE, type Page, ownElements, ownerOf } from './pages.js';

const SUFFIX = /--aside-\d+/g;

/** These would make a control or a label a part of another page's form. */
export const REFERENCES = ['form', 'for'] as const;

type Attribute = 'id' | 'name' | (typeof REFERENCES)[number];

/** The pages that have had something set aside. No other needs to be searched for suffixes. */
const renamedPages = new WeakSet<Page>();

/** Edits the references to ids in a page's SVG, so that it keeps its own paint while it is in sight. */
export function editReferences(page: Page, edit: (value: string) => string): void {
  for (const element of ownElements(page, 'svg *,[style*="url("]')) {
    for (const name of element.getAttributeNames()) {
      const old = element.getAttribute(name)!;
      const value = name.endsWith('href') || old.includes('url(') ? edit(old) : old;
      if (value === old) continue;
      // A content security policy may forbid the attribute.
      if (name === 'style') (element as SVGElement).style.cssText = value;
      else element.setAttribute(name, value);
    }
  }
}

function rename(element: Element, attribute: Attribute, value: string): void {
  element.setAttribute(attribute, value);
  // A `target` goes by the name of the frame's window, which took the attribute's only at first.
  const frame = attribute === 'name' && (element as HTMLIFrameElement).contentDocument?.defaultView;
  if (frame) frame.name = value;
}

/** Renames the elements of `other` that have one of `values`, and returns them. */
export function setAside(
  other: Page,
  selector: string,
  attribute: Attribute,
  values: ReadonlySet<string>,
): Element[] {
  const renamed: Element[] = [];
  for (const element of ownElements(other, selector)) {
    const value = element.getAttribute(attribute);
    if (!value || !values.has(value)) continue;
    // A radio's group ends at its form.
    const form = attribute === 'name' && (element as HTMLInputElement).form;
    if (form && ownerOf(form) === other) continue;
    rename(element, attribute, value + other.suffix);
    renamed.push(element);
    renamedPages.add(other);
  }
  return renamed;
}

export const withoutSuffix = (value: string): string =>
  value.includes(ASIDE) ? value.replace(SUFFIX, '') : value;

export const valuesOf = (elements: readonly Element[], attribute: Attribute): string[] =>
  elements.map((element) => withoutSuffix(element.getAttribute(attribute)!));

/** Takes the suffixes off a page's ids or names, and returns the elements that had one. */
export function restore(page: Page, attribute: Attribute): Element[] {
  if (!renamedPages.has(page)) return [];
  const elements = ownElements(page, `[${attribute}*="${ASIDE}"]`);
  for (const [index, value] of valuesOf(elements, attribute).entries())
    rename(elements[index]!, attribute, value);
  return elements;
}

/** Gives a page back its ids for a moment. Returns a function that sets the same ones aside again. */
export function lendIds(page: Page): () => void {
  const lent = (['id', ...REFERENCES] as const).map((attribute) => ({
    attribute,
    elements: restore(page, attribute),
  }));
  return () => {
    for (const { attribute, elements } of lent) {
      for (const element of elements) {
        const value = element.getAttribute(attribute);
        if (value) rename(element, attribute, withoutSuffix(value) + page.suffix);
      }
    }
  };
}
