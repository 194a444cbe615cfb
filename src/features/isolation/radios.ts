// A checked radio that joins a group unchecks the others, silently and before any observer is called.
import { type Page, ownElements, ownerOf } from './pages.js';

const lastChecked = new WeakMap<Page, Element[]>();

export function rememberRadios(page: Page): void {
  lastChecked.set(page, ownElements(page, 'input:checked'));
}

/** Of groups that have just been parted, gives each that is left with none checked its own again. */
export function recheckRadios(elements: readonly Element[]): void {
  const radios = (elements as HTMLInputElement[]).filter(({ type }) => type === 'radio');
  const answered = new Set(radios.filter(({ checked }) => checked).map(({ name }) => name));
  const remembered = radios.filter((radio) => lastChecked.get(ownerOf(radio)!)?.includes(radio));
  for (const radio of [...remembered, ...radios.filter(({ defaultChecked }) => defaultChecked)]) {
    if (!answered.has(radio.name)) radio.checked = true;
    answered.add(radio.name);
  }
}
