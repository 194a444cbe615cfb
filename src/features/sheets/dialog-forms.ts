import { watchSubmits } from '../../dom/submits.js';
import { ancestors } from '../../dom/tree.js';

/** Calls `onSubmit` for a `<form method="dialog">` in `dialog`, which the browser can't see from a slot. */
export function watchDialogForms(
  dialog: HTMLDialogElement,
  onSubmit: (value: string | undefined) => void,
): void {
  watchSubmits(dialog, (event) => {
    const form = event.target as HTMLFormElement;
    const submitter = event.submitter as HTMLButtonElement | null;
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
  });
}
