import { focusedElement, isWithin, ancestors } from './tree.js';

/**
 * Closes the modal dialogs in `root`: out of sight, they would still keep the whole page inert.
 * Focus leads to one in a shadow tree, which spares a search.
 */
export function closeModals(root: Element): void {
  for (const element of [...ancestors(focusedElement()), ...root.querySelectorAll('dialog')]) {
    if (element.matches('dialog:modal') && isWithin(element, root))
      (element as HTMLDialogElement).close();
  }
}
