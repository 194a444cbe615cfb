import { MAX_SNAPSHOT_BYTES, limit } from '../../model/checks.js';
import { type Saved, complaint, readSaved } from '../sync/saved.js';
import type { HistoryHost } from '../sync/types.js';

function checked(text: string): string {
  limit(new Blob([text]).size, MAX_SNAPSHOT_BYTES, 'the data has too many bytes');
  return text;
}

/** A site's key in session or local storage. */
export class StorageSlot {
  readonly #site: HistoryHost;
  readonly #key: string;
  readonly #area: 'localStorage' | 'sessionStorage';
  readonly #complain: (error: unknown) => void;
  /** What was last written: a tab where nothing happens must not overwrite one where it does. */
  #written = '';
  /** Storage that is full or blocked is reported once, not at every change. */
  #failing = false;

  constructor(site: HistoryHost, key: string) {
    this.#site = site;
    this.#key = key;
    const kind = site.persistIn ?? 'session';
    if (!/^(session|local)$/.test(kind))
      site.report(`persist-in="${kind}" must be session or local`);
    this.#area = kind === 'local' ? 'localStorage' : 'sessionStorage';
    this.#complain = complaint(site, `persist="${key}" in ${this.#area}`);
  }

  read(): Saved | undefined {
    this.#failing = true;
    try {
      const text = window[this.#area].getItem(this.#key);
      this.#failing = false;
      // Trimming drops the byte-order mark of data that has been through a file.
      const data = text?.trim();
      return data ? readSaved(this.#site, JSON.parse(checked(data)), this.#complain) : undefined;
    } catch (error) {
      return void this.#complain(error);
    }
  }

  /** Takes `saved` for what is stored, so that nothing is written until it changes. */
  assume(saved: Saved): void {
    this.#written = JSON.stringify(saved);
  }

  write(saved: Saved): void {
    const text = JSON.stringify(saved);
    if (text === this.#written) return;
    try {
      window[this.#area].setItem(this.#key, checked(text));
      this.#written = text;
      this.#failing = false;
    } catch (error) {
      const known = this.#failing;
      this.#failing = true;
      if (!known) this.#complain(error);
    }
  }
}
