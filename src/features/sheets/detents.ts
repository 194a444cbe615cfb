/** A detent's height in a box that is `room` high. `content` has none until it is measured. */
export function heightOf(detent: string, room: number): number | undefined {
  const [, amount, unit] = /^(\d+(?:\.\d+)?|\.\d+)(%|px)$/.exec(detent) ?? [];
  if (detent === 'large') return room;
  if (detent === 'medium') return room / 2;
  if (!amount || !+amount || (unit === '%' && +amount > 100)) return undefined;
  return Math.min(unit === '%' ? (room * +amount) / 100 : +amount, room);
}

/** The usable detents in a `detents` attribute, or else `large`. `refuse` is called for the first bad one. */
export function parseDetents(text: unknown, refuse: (problem: string) => void): string[] {
  const words = [
    ...new Set(
      String(text ?? '')
        .toLowerCase()
        .split(/[\s,]+/),
    ),
  ].filter(Boolean);
  const isDetent = (word: string): boolean => word === 'content' || !!heightOf(word, 1);
  const bad = words.find((word) => !isDetent(word));
  if (bad) {
    refuse(
      `detent "${bad.slice(0, 40)}" must be medium, large, content, or a size such as 30% or 240px`,
    );
  }
  const detents = words.filter(isDetent);
  return detents.length > 0 ? detents : ['large'];
}

/** How far something follows a pull of `distance` past its end. It never reaches `most`. */
export const rubberBand = (distance: number, most: number): number =>
  (0.55 * distance * most) / (most + 0.55 * distance);
