import { type Values, fillText, hasPlaceholder } from './placeholders.js';
import { isCodeElement, refusalFor } from './unsafe-places.js';

/** Fills one text or attribute. If that is unsafe, it returns why. */
type Binding = (values: Values) => string | undefined;

/** Once a field has been typed in, it no longer follows its markup. */
function followDefaultValue(field: Element | null): void {
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return;
  // What the user is typing is newer than any param.
  if (field.isConnected && !field.matches(':focus,[type=file]')) field.value = field.defaultValue;
}

function bindText(node: Node, text: string): Binding {
  const tag = node.parentElement?.localName ?? '';
  if (isCodeElement(tag)) return () => `a value can't go in <${tag}>: it could run`;
  let written = text;
  return (values) => {
    const filled = fillText(text, values);
    if (filled === written) return undefined;
    written = filled;
    node.nodeValue = filled;
    followDefaultValue(node.parentElement);
    return undefined;
  };
}

// By its node, since `setAttribute` refuses names such as `@click`.
function bindAttribute(element: Element, attribute: Attr): Binding {
  const { name, value: text } = attribute;
  let written: string | undefined = text;
  return (values) => {
    const refusal = refusalFor(element.localName, name, text, values);
    const filled = refusal ? undefined : fillText(text, values);
    // Writing the same `src` again would reload an iframe.
    if (filled === written) return refusal;
    written = filled;
    if (filled === undefined) element.removeAttribute(name);
    else {
      attribute.value = filled;
      element.setAttributeNodeNS(attribute);
      if (name === 'value') followDefaultValue(element);
    }
    return refusal;
  };
}

/** A copy of a template's content, whose placeholders can be filled again in place. */
export class TemplateInstance {
  readonly template: HTMLTemplateElement;
  /** It stays in the template's inert document until it is filled, so that nothing loads a placeholder. */
  readonly fragment: DocumentFragment;
  readonly #bindings: Binding[] = [];

  constructor(template: HTMLTemplateElement) {
    const copy = template.content.cloneNode(true) as DocumentFragment;
    // Some frameworks put children in the element itself, not in its content.
    for (const child of template.childNodes)
      copy.append(copy.ownerDocument.importNode(child, true));
    this.template = template;
    this.fragment = copy;
    const walker = document.createTreeWalker(copy, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode;
      const text = node.nodeValue;
      if (text === null) this.#bindAttributes(node as Element);
      else if (hasPlaceholder(text)) this.#bindings.push(bindText(node, text));
    }
  }

  /** `refuse` is called for each unsafe place, which is left unfilled. */
  fill(values: Values, refuse: (problem: string) => void): void {
    for (const binding of this.#bindings) {
      const refusal = binding(values);
      if (refusal) refuse(refusal);
    }
  }

  #bindAttributes(element: Element): void {
    for (const name of element.getAttributeNames()) {
      if (!hasPlaceholder(element.getAttribute(name)!)) continue;
      // These two are filled for the nested destination's own entries.
      if (element.localName === 'nav-destination' && /^(heading|source)$/.test(name)) continue;
      this.#bindings.push(bindAttribute(element, element.getAttributeNode(name)!));
    }
  }
}
