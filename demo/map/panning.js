/** How far a mouse moves before its press is a drag. */
const SLOP = 4;

/** Lets a mouse drag a scroller. Fingers, wheels and keys scroll it by themselves. */
export function panByMouse(scroller) {
  scroller.addEventListener('dragstart', (event) => event.preventDefault());
  scroller.addEventListener('pointerdown', (down) => {
    if (down.pointerType !== 'mouse' || down.button !== 0) return;
    const { scrollLeft, scrollTop } = scroller;
    const pressed = new AbortController();
    const pan = ({ clientX, clientY }) => {
      const [x, y] = [clientX - down.clientX, clientY - down.clientY];
      if (Math.hypot(x, y) < SLOP) return;
      // The click then goes to the scroller, and not to a pin that was pressed.
      scroller.setPointerCapture(down.pointerId);
      scroller.scrollTo(scrollLeft - x, scrollTop - y);
    };
    addEventListener('pointermove', pan, { signal: pressed.signal });
    for (const type of ['pointerup', 'pointercancel'])
      addEventListener(type, () => pressed.abort(), { signal: pressed.signal });
  });
}

/** Scrolls a point of the map to where a sheet leaves it in sight. */
export function panTo(scroller, { x, y }, behavior) {
  const { clientWidth, clientHeight } = scroller;
  const isWide = clientWidth >= 700;
  const sheetWidth = isWide ? 416 : 0;
  const isRightToLeft = getComputedStyle(scroller.parentElement).direction === 'rtl';
  scroller.scrollTo({
    left: x - (clientWidth + (isRightToLeft ? -sheetWidth : sheetWidth)) / 2,
    top: y - clientHeight * (isWide ? 0.45 : 0.33),
    behavior: matchMedia('(prefers-reduced-motion)').matches ? 'instant' : behavior,
  });
}
