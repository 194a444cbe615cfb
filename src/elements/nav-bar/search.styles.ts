import { css } from '@lit/reactive-element';
import { adoptStyles } from '../../dom/adopt-styles.js';

// The magnifier is a ring and a stroke made of gradients, which no content security policy blocks.
const field = css`
  appearance: none;
  flex: 1;
  box-sizing: border-box;
  min-width: 0;
  height: 2.25rem;
  margin: 0;
  padding: 0;
  padding-inline: 1.9em 0.5em;
  border: 1px solid transparent;
  border-radius: 0.625rem;
  background:
    radial-gradient(closest-side, #0000 68%, #85858b 76% 92%, #0000) var(--_side, left) 0.5em top
      calc(50% - 0.1em) / 0.8em 0.8em no-repeat,
    linear-gradient(var(--_slant, 45deg), #0000 36%, #85858b 41% 59%, #0000 64%) var(--_side, left)
      1.12em top calc(50% + 0.3em) / 0.36em 0.36em no-repeat,
    var(--nav-search-background, color-mix(in srgb, currentColor 8%, transparent));
  color: inherit;
  font: inherit;
  outline-offset: -1px;
`;

/** For the bar's shadow tree. */
export const searchStyles = css`
  .search {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 1px var(--_edge) 0.5rem;
    border-bottom: 1px solid var(--_line);
    font-size: 1.0625rem;
    line-height: 1.3;
    transition: border-color 0.2s;
  }
  .search:dir(rtl) {
    --_side: right;
    --_slant: -45deg;
  }
  .search ::slotted(input) {
    ${field}
  }
  .search ::slotted(:not(button, nav-link, select)) {
    flex: 1;
    min-width: 0;
  }
  .search ::slotted(:is(form, search, label):not([hidden])) {
    display: flex;
    align-items: center;
    gap: 12px;
    margin: 0;
  }
  /* The line is under the field while that stays in view, and under the row once it doesn't. */
  :host(:not(:is(:state(large), [data-large]))) .above-search,
  :host(:is(:state(searching), [data-searching])) .above-search,
  :host(:is(:state(large), [data-large]):not(:is(:state(collapsed), [data-collapsed]))) .search,
  :host(:is(:state(large), [data-large]):not(:is(:state(searching), [data-searching]))) .search {
    border-color: transparent;
  }
`;

/** In a layer, so that the page's own rules win. */
const wrappedFieldStyles = css`
  @layer nav-bar {
    nav-bar > [slot='search'] input:is([type='search'], [type='text'], :not([type])) {
      ${field}
    }
    nav-bar > search[slot='search'] > form {
      display: contents;
    }
  }
`;

/** `::slotted()` doesn't reach a field in a form, so its styles go to the tree that the form is in. */
export function styleWrappedFields(slot: HTMLSlotElement): void {
  for (const element of slot.assignedElements()) {
    if (element.isConnected && element.localName !== 'input')
      adoptStyles(element.getRootNode() as Document | ShadowRoot, [wrappedFieldStyles]);
  }
}
