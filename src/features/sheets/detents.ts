/** The most characters of a detent. */
const LONGEST = 200;

export const DETENT_RULE = 'must be medium, large, content, or a size such as 30% or 240px';

/** A detent's CSS height in a box that is `room` high. */
export function heightOf(detent: string, room: number): string {
  if (detent === 'content') return 'auto';
  const length = detent === 'large' ? '100%' : detent === 'medium' ? '50%' : detent;
  // A percentage is of the whole box, whatever padding it has and a keyboard leaves of it.
  return `clamp(1px, ${length.replaceAll('%', ` * ${room / 100}px`)}, ${room}px)`;
}

/** Splits at the spaces and commas outside brackets. Only a custom property keeps its case. */
export function splitDetents(text: unknown): string[] {
  const plain = String(text ?? '')
    .replace(/\s+/g, ' ')
    .replace(/(--[\w-]+)|[A-Z]/g, (letter, name) => name ?? letter.toLowerCase());
  const words = [''];
  let depth = 0;
  for (const character of plain) {
    if (character === '(') depth++;
    if (character === ')') depth--;
    if (depth === 0 && /[ ,]/.test(character)) words.push('');
    else words[words.length - 1] += character;
  }
  return [...new Set(words)].filter(Boolean);
}

export function isDetent(word: string): boolean {
  const amount = parseFloat(word);
  if (word.length > LONGEST || amount <= 0 || (amount > 100 && word.endsWith('%'))) return false;
  // CSS would close an open bracket by itself, around the detents that follow.
  const isBalanced = word.split('(').length === word.split(')').length;
  return isBalanced && CSS.supports('height', heightOf(word, 1));
}

/** The usable detents in a `detents` attribute, or else `large`. `refuse` is called for the first bad one. */
export function parseDetents(text: unknown, refuse: (problem: string) => void): string[] {
  const words = splitDetents(text);
  const bad = words.find((word) => !isDetent(word));
  if (bad) refuse(`detent "${bad.slice(0, 40)}" ${DETENT_RULE}`);
  const detents = words.filter(isDetent);
  return detents.length > 0 ? detents : ['large'];
}

/** How far something follows a pull of `distance` past its end. It never reaches `most`. */
export const rubberBand = (distance: number, most: number): number =>
  (0.55 * distance * most) / (most + 0.55 * distance);
