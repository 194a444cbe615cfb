import type { Feature, HistoryHost } from '../../core/index.js';
import { report } from '../../dom/errors.js';
import { MAX_SNAPSHOT_BYTES, checkLimit } from '../../model/checks.js';
import {
  type Saved,
  type StorageSync,
  errorReporter,
  readSaved,
  syncPlugin,
} from '../sync/index.js';

function checkSize(text: string): string {
  checkLimit(new Blob([text]).size, MAX_SNAPSHOT_BYTES, 'the data has too many bytes');
  return text;
}

/** A host's key in session or local storage. */
class StorageSlot implements StorageSync {
  readonly #host: HistoryHost;
  readonly #key: string;
  readonly #area: 'localStorage' | 'sessionStorage';
  readonly #onError: (error: unknown) => void;
  /** What was last written: a tab where nothing happens must not overwrite one where it does. */
  #written = '';
  /** Storage that is full or blocked is reported once, not at every change. */
  #isFailing = false;

  constructor(host: HistoryHost, key: string) {
    this.#host = host;
    this.#key = key;
    const kind = host.element.persistIn ?? 'session';
    if (!/^(session|local)$/.test(kind))
      report(host.element, `persist-in="${kind}" must be session or local`);
    this.#area = kind === 'local' ? 'localStorage' : 'sessionStorage';
    this.#onError = errorReporter(host, `persist="${key}" in ${this.#area}`);
  }

  read(): Saved | undefined {
    let text: string | null | undefined;
    try {
      text = window[this.#area].getItem(this.#key);
      // Trimming drops the byte-order mark of data that has been through a file.
      const data = text?.trim();
      return data ? readSaved(this.#host, JSON.parse(checkSize(data)), this.#onError) : undefined;
    } catch (error) {
      const isBlocked = text === undefined;
      this.#isFailing = isBlocked;
      this.#onError(error);
      return undefined;
    }
  }

  assume(saved: Saved): void {
    this.#written = JSON.stringify(saved);
  }

  write(saved: Saved): void {
    const text = JSON.stringify(saved);
    if (text === this.#written) return;
    try {
      window[this.#area].setItem(this.#key, checkSize(text));
      this.#written = text;
      this.#isFailing = false;
    } catch (error) {
      const known = this.#isFailing;
      this.#isFailing = true;
      if (!known) this.#onError(error);
    }
  }
}

/** The `persist` attribute: the paths and scroll positions, kept in session or local storage. */
export const storage: Feature = {
  name: 'storage',
  attachToHost: (host) =>
    syncPlugin(host, {
      storage() {
        const key = host.element.persist;
        return key ? new StorageSlot(host, key) : undefined;
      },
    }),
};
