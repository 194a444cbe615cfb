import type { Page, Sheet } from './page.js';
import { isFetchedSheet, whenLoaded } from './tree.js';

/** Those that the kit has turned off. A script may turn off others, for a theme. */
const turnedOff = new WeakSet<CSSStyleSheet>();

function setEnabled({ sheet }: Sheet, isEnabled: boolean): void {
  if (!sheet) return;
  if (isEnabled && turnedOff.delete(sheet)) sheet.disabled = false;
  if (isEnabled || sheet.disabled) return;
  turnedOff.add(sheet);
  sheet.disabled = true;
}

/** What lies outside the screens, and follows them: style sheets, meta tags, `lang`, `dir` and the body's classes. */
export class Head {
  /** By key, the sheets that are in the document. */
  readonly #sheets: Map<string, Sheet>;
  readonly #loading = new WeakMap<Sheet, Promise<unknown>>();
  /** They are fetched again for the next page that has them. */
  readonly #failed = new WeakSet<Sheet>();
  /** Those that a fetched page has had. Any other may have been added by a script, for all pages. */
  readonly #fromServer = new WeakSet<Sheet>();
  #top: Page;
  #meta: readonly Element[];

  constructor(first: Page) {
    this.#sheets = new Map(first.sheets);
    this.#top = first;
    this.#meta = first.meta;
  }

  /** Adds the sheets that are new, each after the one that it follows in its page. */
  loadSheets(page: Page): Promise<unknown> {
    const inDocument = (key: string): Sheet | undefined => {
      const sheet = this.#sheets.get(key);
      return sheet?.isConnected ? sheet : undefined;
    };
    const firstKnown = [...page.sheets.keys()].map(inDocument).find(Boolean);
    let previous: Sheet | undefined;
    const loading = [...page.sheets].map(([key, given]) => {
      const old = inDocument(key);
      const sheet = old && !this.#failed.has(old) ? old : given;
      if (sheet !== old) {
        if (old) old.replaceWith(sheet);
        else if (previous) previous.after(sheet);
        else if (firstKnown) firstKnown.before(sheet);
        else document.head.append(sheet);
        this.#sheets.set(key, sheet);
        sheet.addEventListener('error', () => this.#failed.add(sheet));
        if (isFetchedSheet(sheet)) this.#loading.set(sheet, whenLoaded(sheet));
      }
      this.#fromServer.add(sheet);
      previous = sheet;
      return this.#loading.get(sheet);
    });
    return Promise.all(loading);
  }

  /** Of the pages that are `built`, only those that can be `seen` have a say in how things look. */
  applySheets(built: readonly Page[], seen: readonly Page[]): void {
    for (const [key, sheet] of this.#sheets) {
      if (!this.#fromServer.has(sheet)) continue;
      const hasSheet = ({ sheets }: Page): boolean => sheets.has(key);
      setEnabled(sheet, seen.some(hasSheet));
      if (sheet.localName === 'link' || built.some(hasSheet)) continue;
      sheet.remove();
      this.#sheets.delete(key);
    }
    for (const page of built)
      for (const sheet of page.ownSheets) setEnabled(sheet, seen.includes(page));
  }

  /** It leaves alone what the two pages have in common, and the classes that scripts have added. */
  follow(page: Page): void {
    const old = this.#top;
    if (page === old) return;
    this.#top = page;
    for (const name of ['lang', 'dir'] as const)
      if (page[name] !== old[name]) document.documentElement[name] = page[name];
    const { classList } = document.body;
    classList.remove(...old.bodyClasses.filter((name) => !page.bodyClasses.includes(name)));
    classList.add(...page.bodyClasses.filter((name) => !old.bodyClasses.includes(name)));

    const unused = new Set(this.#meta);
    this.#meta = page.meta.map((tag) => {
      const same = [...unused].find((other) => other.isEqualNode(tag));
      if (same) unused.delete(same);
      return same ?? document.head.appendChild(tag);
    });
    for (const tag of unused) tag.remove();
  }
}
