import { privateKey, shared } from '../dom/shared.js';
import type { StackContext } from './contexts.js';

export const namedStacks = shared(privateKey('stacks'), {
  connected: new Set<StackContext>(),
  /** One for each link that looks for a stack by name. They are called when any stack changes. */
  listeners: new Set<() => void>(),
});

/** The stack of that name: `nearest` or one around it, else one in the same tree as `link`, else any. */
export function findStack(
  name: string,
  link: Element,
  nearest: StackContext | undefined,
): StackContext | undefined {
  for (let stack = nearest; stack; stack = stack.outer) {
    if (stack.element.name === name) return stack;
  }
  const named = [...namedStacks.connected].filter(({ element }) => element.name === name);
  return named.find(({ element }) => element.getRootNode() === link.getRootNode()) ?? named[0];
}
