// The names that an example can use without declaring them.
import type * as Kit from 'nav-stack-elements';
import type {} from 'nav-stack-elements/types/jsx';

export const stack: Kit.NavStack;
export const tabs: Kit.NavTabs;
export const destination: Kit.NavDestination;
export const screen: Kit.NavScreen;
export const link: Kit.NavLink;
export const navigator: Kit.Navigator;
export const entry: Kit.Entry;
export const element: HTMLElement;

type Tags = HTMLElementTagNameMap;

declare global {
  // Plain JavaScript doesn't say what kind of element a selector finds.
  interface ParentNode {
    querySelector<Tag extends keyof Tags>(selector: Tag | `${Tag}[${string}]`): Tags[Tag];
    // eslint-disable-next-line @typescript-eslint/no-explicit-any
    querySelector(selector: string): any;
  }
}
