// What is inside a link can have a click of its own.

const FIELDS = `input:not([type=button],[type=submit],[type=image]),select,textarea,summary,
  audio[controls],video[controls],[contenteditable]:not([contenteditable=false]),[popovertarget],
  [commandfor],[popover],dialog,[role=checkbox],[role=switch],[role=radio],[role=slider]`;
const BUTTONS = 'a[href],button,input,[role=button]';

/**
 * What a click is on. A `control` keeps it. A `button` beside the label may: that depends on the
 * page's listeners. The `label` is all else, also a button that is all the link holds.
 */
export function clickedPart(event: Event, link: Element): 'control' | 'button' | 'label' {
  const path = event.composedPath();
  const inside = path
    .slice(0, path.indexOf(link))
    .filter((node) => node instanceof Element)
    .filter((element) => element.parentNode !== link.shadowRoot);
  const isField = (element: Element): boolean =>
    element.matches(FIELDS) || !!(element as HTMLLabelElement).control;
  if (inside.some(isField)) return 'control';
  const button = inside.find((element) => element.matches(BUTTONS));
  if (!button) return 'label';
  const isWholeLabel =
    button.textContent.trim() === link.textContent.trim() &&
    inside
      .slice(inside.indexOf(button))
      .every(({ parentNode }) => parentNode?.childElementCount === 1);
  if (isWholeLabel) return 'label';
  const { href, form, type } = button as HTMLAnchorElement & HTMLButtonElement;
  return href || (form && type !== 'button') ? 'control' : 'button';
}
