import { fill } from './fill.js';

/**
 * happy-dom has no `assignedSlot`, and its events go from a child straight to the host. So nothing in
 * a screen would reach the sheet around it, nor a root screen that the stack has made.
 */
export function routeEventsThroughSlots(): void {
  if (Reflect.has(Element.prototype, 'assignedSlot')) return;
  fill(Element.prototype, {
    get assignedSlot() {
      const slots = this.parentElement?.shadowRoot?.querySelectorAll('slot') ?? [];
      return [...slots].find(({ name }) => name === this.slot) ?? null;
    },
  });
  const { composedPath } = Event.prototype;
  Event.prototype.composedPath = function (): EventTarget[] {
    return composedPath.call(this).flatMap(withSlots);
  };
}

/** A node, and what lies between it and its parent as rendered. */
function withSlots(node: EventTarget): EventTarget[] {
  const path = [node];
  for (let at: Node | null = (node as Element).assignedSlot; at; at = at.parentNode)
    path.push(...withSlots(at));
  return path;
}
