/** A keyboard, or the bar of a hardware one, is higher than this. A scrollbar isn't. */
const LOWEST_KEYBOARD = 40;

/** Where the on-screen keyboard begins, in the coordinates of client rectangles. Without one, at infinity. */
export function keyboardTop(): number {
  if (!window.visualViewport) return Infinity;
  const { pageTop, height, scale } = window.visualViewport;
  // In Safari, a zoom or a pan shrinks the window's inner size.
  const layoutHeight = Math.max(innerHeight, document.scrollingElement?.clientHeight ?? 0);
  if (height * scale > layoutHeight - LOWEST_KEYBOARD) return Infinity;
  // Client rectangles start at the window's scroll offset, whichever viewport that belongs to.
  return pageTop - scrollY + height;
}
