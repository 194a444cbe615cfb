import { type Transition, registryIfCreated } from '../motion/transitions.js';
import { toKeyword } from './keywords.js';

/** A transition's name as it was registered. It ignores case and space, unless one matches exactly. */
export function respell(transition: string | Transition): string | Transition {
  if (typeof transition !== 'string') return transition;
  const names = [...(registryIfCreated()?.keys() ?? [])];
  return (
    [transition, transition.trim()].find((name) => names.includes(name)) ??
    names.find((name) => toKeyword(name) === toKeyword(transition)) ??
    transition
  );
}
