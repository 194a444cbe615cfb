import { create } from './tree.js';

/** An element of a shadow tree whose class is also its name for `::part()`. */
export const createPart: typeof create = (tag, name, ...children) => {
  const element = create(tag, name, ...children);
  element.part.add(name);
  return element;
};
