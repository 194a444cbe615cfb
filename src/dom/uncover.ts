import { ancestors } from './tree.js';

/**
 * Lets the covered screens and unselected tabs around an element be styled and laid out. Returns a
 * function that hides them again, which must be called before the next frame.
 */
export function uncover(element: Element): () => void {
  const boxes = ancestors(element).filter(
    (box) =>
      box.matches(':is(.covered,.panel):not(.building)') &&
      (box.getRootNode() as ShadowRoot).host?.matches('nav-stack,nav-tab'),
  );
  for (const box of boxes) box.classList.add('building');
  // Until they are restyled, Chromium logs each use of their content as one of a hidden subtree.
  boxes[0]?.checkVisibility?.();
  return () => {
    for (const box of boxes) box.classList.remove('building');
  };
}
