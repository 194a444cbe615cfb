import type {} from 'nav-stack-elements/types/vue';
import type { GlobalComponents } from 'vue';

type Props<Tag extends 'nav-stack' | 'nav-bar'> = InstanceType<GlobalComponents[Tag]>['$props'];

export const stack: Props<'nav-stack'> = { swipeBack: 'full', onNavChange: ({ to }) => to.length };
export const path: Props<'nav-stack'> = { path: ['trip'] };
// @ts-expect-error There is no such display.
export const bar: Props<'nav-bar'> = { display: 'huge' };
