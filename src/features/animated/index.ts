// `<nav-namespace animated>`: marks fly by themselves when the DOM changes.
export { NamespaceAnimator } from './animator.js';
export { animatedNamespaces } from './stacks.js';
