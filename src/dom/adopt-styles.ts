import type { CSSResult } from '@lit/reactive-element';

/** Adds styles to a document or a shadow root, unless it has them. With `isOn` false, it removes them. */
export function adoptStyles(
  { adoptedStyleSheets: sheets }: DocumentOrShadowRoot,
  styles: readonly (CSSStyleSheet | CSSResult)[],
  isOn = true,
): void {
  for (const style of styles) {
    const sheet = style instanceof CSSStyleSheet ? style : style.styleSheet!;
    const index = sheets.indexOf(sheet);
    if (isOn && index < 0) sheets.push(sheet);
    if (!isOn && index >= 0) sheets.splice(index, 1);
  }
}

/** Call it after rewriting a sheet that `root` has adopted, since WebKit may overlook the change. */
export function readoptStyles(root: DocumentOrShadowRoot): void {
  root.adoptedStyleSheets = [...root.adoptedStyleSheets];
}
