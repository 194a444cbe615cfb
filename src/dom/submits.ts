/** Calls `listener` as each `submit` within `root` is captured, also one in a component's shadow root. */
export function watchSubmits(root: Element, listener: (event: SubmitEvent) => void): void {
  /** An event can pass several of the listeners. */
  const seen = new WeakSet<Event>();
  const onSubmit = (event: Event): void => {
    if (seen.has(event)) return;
    seen.add(event);
    listener(event as SubmitEvent);
  };
  root.addEventListener('submit', onSubmit, true);

  // The event doesn't leave a shadow root, so each that the user enters is watched too.
  const watchShadowRoots = (event: Event): void => {
    const path = event.composedPath();
    for (const node of path.slice(0, path.indexOf(root)))
      if (node instanceof ShadowRoot) node.addEventListener('submit', onSubmit, true);
  };
  for (const type of ['click', 'keydown', 'input'])
    root.addEventListener(type, watchShadowRoots, true);
}
