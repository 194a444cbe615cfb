import type {} from 'nav-stack-elements/types/svelte';
import type { SvelteHTMLElements as Props } from 'svelte/elements';

export const stack: Props['nav-stack'] = { path: ['trip'], 'onnav-change': ({ to }) => to.length };
export const link: Props['nav-link'] = { to: 'trip', 'param-id': 'kyoto', onclick: () => {} };
// @ts-expect-error There is no such display.
export const bar: Props['nav-bar'] = { display: 'huge' };
