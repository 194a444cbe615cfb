import { ContextRoot } from '@lit/context';

let root: ContextRoot | undefined;

/** Defines a tag, unless another copy of the kit has, or there is no DOM to define it in. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof document === 'undefined' || customElements.get(tag)) return;
  // The root holds context requests until a provider upgrades, so the order doesn't matter.
  if (!root) {
    root = new ContextRoot();
    root.attach(document.documentElement);
  }
  customElements.define(tag, element);
}
