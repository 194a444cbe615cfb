import { zoomOf } from '../../dom/css-zoom.js';

let styles: CSSStyleSheet | undefined;

/** A box in the top layer, over the viewport and in its pixels, that none of the page's styles reach into. */
export function openOverlay(name: string): ShadowRoot & { readonly host: HTMLElement } {
  const host = document.createElement('div');
  host.style.cssText =
    'all:initial;display:block;position:fixed;inset:0;overflow:clip;pointer-events:none;' +
    `z-index:2147483647;view-transition-name:${name};zoom:${1 / zoomOf(document.documentElement)}`;
  host.inert = true;
  host.popover = 'manual';
  document.documentElement.append(host);
  host.showPopover?.();
  const root = host.attachShadow({ mode: 'open' });
  // A page's `::backdrop` rule for its dialogs applies to every popover too.
  if (!styles) {
    styles = new CSSStyleSheet();
    styles.replaceSync(':host::backdrop{display:none!important}');
  }
  root.adoptedStyleSheets = [styles];
  return root as ShadowRoot & { host: HTMLElement };
}

/** From now on the overlay scrolls with the page, and lies above any dialog that has opened since. */
export function pin(host: HTMLElement): void {
  const { width, height } = host.getBoundingClientRect();
  host.style.cssText +=
    `position:absolute;inset:${scrollY}px auto auto ${scrollX}px;` +
    `width:${width}px;height:${height}px`;
  host.hidePopover?.();
  host.showPopover?.();
}
