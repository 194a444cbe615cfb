import { updatesComplete } from '../../support/browser/signals.js';
import { mount, topScreen } from '../../support/browser/stack.js';

/** A source of 100 by 100 px at 40, 60. */
const ROOT = `
  <nav-screen heading="Root">
    <nav-link id="open" to="a" style="position:absolute;left:40px;top:60px">
      <matched-source match="card" style="display:block;width:100px;height:100px">Open</matched-source>
    </nav-link>
  </nav-screen>`;

/** A stack of 400 by 500 px, whose destination `a` has those attributes and that content. */
export const mountWith = ({
  stack = '',
  destination = '',
  content = '',
  root = ROOT,
  style,
} = {}) =>
  mount(
    `${root}
    <nav-destination name="a" heading="A" ${destination}><template>${content}</template></nav-destination>
    <nav-destination name="b" heading="B"><template></template></nav-destination>`,
    stack,
    style,
  );

/** The same, with `a` pushed and at rest. */
export async function pushed(settings) {
  const stack = await mountWith(settings);
  await stack.withoutAnimation(() => stack.push('a', { source: 'card' }));
  await updatesComplete(stack);
  return { stack, screen: topScreen(stack), root: stack.screens[0] };
}
