// The user can navigate while history or storage is being fetched. What those then read must not undo it.
import { pageLoading } from '../../dom/ready.js';

const hasMoved = new WeakMap<Element, boolean>();

/** Notes whether a stack leaves its root, or tabs change, from now until `takeEarlyMove`. */
export async function watchForEarlyMove(element: Element): Promise<void> {
  if (hasMoved.has(element)) return;
  hasMoved.set(element, false);
  await pageLoading();
  const onChange = (event: Event): void => {
    // A path, or a tab's name.
    const { to } = event as Event & { to: ArrayLike<unknown> };
    if (hasMoved.has(element)) hasMoved.set(element, to.length > 0);
  };
  // What a script does as it sets the element up is no move.
  setTimeout(() => {
    for (const type of ['nav-change', 'nav-tab-change'])
      element.addEventListener(type, onChange, true);
  });
}

export function takeEarlyMove(element: Element): boolean {
  const answer = !!hasMoved.get(element);
  hasMoved.delete(element);
  return answer;
}
