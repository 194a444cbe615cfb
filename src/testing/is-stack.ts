import type { NavStack } from '../elements/nav-stack/nav-stack.js';

export const isStack = (element: Element): element is NavStack => element.localName === 'nav-stack';
