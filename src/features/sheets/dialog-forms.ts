import { ancestors } from '../../dom/tree.js';

/** Calls `onSubmit` for a `<form method="dialog">` in `dialog`, which the browser can't see from a slot. */
export function watchDialogForms(
  dialog: HTMLDialogElement,
  onSubmit: (value: string | undefined) => void,
): void {
  /** An event can pass several of the listeners. */
  let latest: Event | undefined;
  const handle = (event: Event): void => {
    if (event === latest) return;
    latest = event;
    const form = event.target as HTMLFormElement;
    const submitter = (event as SubmitEvent).submitter as HTMLButtonElement | null;
    // A field named "method" hides the form's property.
    const method = submitter?.formMethod || form.getAttribute('method');
    if (method?.toLowerCase() !== 'dialog') return;
    if (ancestors(form).find((element) => element.matches('dialog')) !== dialog) return;
    // Like the browser, it acts after the page's listeners, also if one of them stops the event.
    const act = (): void => {
      clearTimeout(timer);
      last.removeEventListener('submit', act);
      if (event.defaultPrevented) return;
      // Or the browser would close a dialog of the page's that is around the stack.
      event.preventDefault();
      onSubmit(submitter?.value);
    };
    const last = event.composedPath().at(-1)!;
    const timer = setTimeout(act);
    last.addEventListener('submit', act);
  };
  dialog.addEventListener('submit', handle, true);

  // The event doesn't leave a component's shadow root, so each that the user enters is watched too.
  const watchShadowRoots = (event: Event): void => {
    const path = event.composedPath();
    for (const node of path.slice(0, path.indexOf(dialog)))
      if (node instanceof ShadowRoot) node.addEventListener('submit', handle, true);
  };
  for (const type of ['click', 'keydown']) dialog.addEventListener(type, watchShadowRoots, true);
}
