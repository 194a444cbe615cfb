import { type NavStack, createNavigator, defineTransition, spring } from 'nav-stack-elements';
import 'nav-stack-elements/effects.js';

const stack: NavStack = document.createElement('nav-stack');
stack.navigator = createNavigator<{ trip: { id: string } }>();
stack.path = ['trip', { name: 'trip', params: { id: 'kyoto' } }];
stack.engine = 'flip';
export const pushed: Promise<boolean> = stack.push('trip', { transition: 'zoom' });

stack.addEventListener('nav-change', ({ from, to }) => to.length - from.length);
stack.addEventListener('nav-transition-end', ({ engine }) => engine === 'view-transition');
document.addEventListener('nav-error', ({ error, entry }) => [error, entry?.name]);

const destination = document.createElement('nav-destination');
destination.loader = (entry, { signal }) => fetch(`/trips/${entry.key}`, { signal });
destination.renderer = (entry, screen) => screen.append(entry.name);

defineTransition('rise', { front: { opacity: [0, 1] }, timing: spring({ duration: 400 }) });
defineTransition('card', { pop: { front: { opacity: [0, 1] } }, dim: 0.3, gesture: 'pull' });
// @ts-expect-error There is no such gesture.
defineTransition('card', { gesture: 'drag' });
document.createElement('nav-namespace').animated = true;
document.createElement('matched-geometry').transition = 'slide-up';

// @ts-expect-error There is no such player.
stack.engine = 'css';
// @ts-expect-error A change has no detail.
stack.addEventListener('nav-change', ({ detail }) => detail);
// @ts-expect-error There is no such action.
document.createElement('nav-link').action = 'jump';
