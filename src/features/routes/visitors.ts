// With `pages`, every address of the site leads to a screen, and a link to one goes by way of the server.
import type { NavigationOptions, StackHandle } from '../../core/index.js';
import { privateKey, shared } from '../../dom/shared.js';
import type { RouteLocation } from '../../model/entries.js';
import { withHash } from './address.js';

/** An address that a route of the stack matches. */
export interface Found {
  readonly address: string;
  readonly path: readonly RouteLocation[];
}

export const anyPageAt = (address: string): Found => ({
  address,
  path: [{ name: '*', params: { address: withHash(address, '') }, address }],
});

export type Action = 'push' | 'replace' | undefined;

/** Follows a link in the stack's place. Returns whether it does. */
export type Visitor = (found: Found, options: NavigationOptions, action: Action) => boolean;

export const visitors = shared(privateKey('visitors'), new WeakMap<StackHandle, Visitor>());

/** Whether the markup asks for pages, and they can't be fetched. Links are then left to the browser. */
export const lacksVisitor = (stack: StackHandle): boolean =>
  !!(stack.element.pages || stack.tabsElement?.pages) && !visitors.has(stack);
