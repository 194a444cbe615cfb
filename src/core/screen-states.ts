import { isModal } from './destinations.js';
import type { ScreenRecord } from './screen-record.js';

/**
 * Tells each screen where it stands among the `shown`, and fires the will-events of those that the
 * user starts or ceases to see. `here` is false if the stack itself is out of sight.
 */
export function announce(
  all: readonly ScreenRecord[],
  shown: readonly ScreenRecord[],
  here: boolean,
  changed: () => void,
): void {
  const depths = new Map(shown.map((view, depth) => [view, depth]));
  const cover = shown.findLastIndex(({ destination }) => destination?.presentation === 'cover');
  // A sheet leaves the screen beneath it in sight, and a cover doesn't.
  const active = shown.filter((_, depth) => here && depth >= cover && isTop(shown, depth));
  for (const view of shown) view.name();
  for (const view of all) {
    const depth = depths.get(view) ?? 0;
    const isActive = active.includes(view);
    // One that is leaving keeps its back button for the way out.
    const place = depths.has(view) && {
      back: depth
        ? isModal(view.destination)
          ? ('dismiss' as const)
          : ('pop' as const)
        : undefined,
      beneath: shown[depth - 1]?.heading,
    };
    // The root in the markup is in use before the first path has been read.
    view.stand({ ...place, shown: isActive || (here && !shown[0] && !view.entry), changed });
    if (!isActive) view.appear(false);
  }
  for (const view of active) view.appear(true);
}

/** Whether the view at that depth is the top one of the stack, or of a sheet or cover in it. */
export const isTop = (list: readonly ScreenRecord[], depth: number): boolean =>
  !list[depth + 1] || isModal(list[depth + 1]?.destination);
