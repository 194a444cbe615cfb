import { toKeyword } from '../../dom/keywords.js';
import { transitions } from '../../motion/built-in.js';
import type { Transition } from '../../motion/transitions.js';

/** A transition's name as it was registered. It ignores case and space, unless one matches exactly. */
export function respell(transition: string | Transition): string | Transition {
  if (typeof transition !== 'string' || transitions.has(transition)) return transition;
  const names = [transition.trim(), ...transitions.keys()].filter((name) => transitions.has(name));
  return names.find((name) => toKeyword(name) === toKeyword(transition)) ?? transition;
}
