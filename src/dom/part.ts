import { create } from './tree.js';

/** An element of a shadow tree whose class is also its name for `::part()`. */
export const createPart: typeof create = (tag, name, ...children) => {
  const element = create(tag, name, ...children);
  element.part.add(name);
  return element;
};

/** Turns a custom state, as in `:state(name)`, on or off. */
export function toggleState(states: CustomStateSet, name: string, isOn: boolean): void {
  if (isOn) states.add(name);
  else states.delete(name);
}
