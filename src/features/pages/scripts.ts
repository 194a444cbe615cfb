import { beginStartUp, endStartUp } from './start-up.js';
import { setTrustedAttribute, trusted } from './trusted.js';
import { whenLoaded } from './tree.js';
import { assetUrlOf } from './urls.js';

const TYPES = /^\s*(module|importmap|\w+\/(x-)?(java|ecma)script)?\s*$/i;
/** How Chromium, Firefox and Safari say that a global `const`, `let` or `class` exists. */
const REDECLARED = /already been declared|redeclaration|duplicate variable/;

export const isRunnable = (element: Element): element is HTMLScriptElement =>
  element instanceof HTMLScriptElement && !element.noModule && TYPES.test(element.type);

const isDeferred = (script: HTMLScriptElement): boolean =>
  script.matches('[type=module i],[src][defer]');

const MAX_INLINE = 100;

/** The scripts outside the screens that have run, by their URL or their text. The last was seen last. */
const known = new Map<string, HTMLScriptElement>();
const keyOf = (script: HTMLScriptElement): string => assetUrlOf(script) ?? script.text;
const dataOf = ({ dataset }: HTMLScriptElement): string => JSON.stringify(dataset);

export function noteAsRun(scripts: readonly HTMLScriptElement[]): void {
  for (const script of scripts) remember(keyOf(script), script);
}

function remember(key: string, script: HTMLScriptElement): void {
  known.delete(key);
  known.set(key, script);
  // Some sites have an inline script with other data in each page.
  const inline = [...known].filter(([, other]) => !other.hasAttribute('src'));
  for (const [text, oldest] of inline.slice(0, -MAX_INLINE)) {
    known.delete(text);
    oldest.remove();
  }
}

/** A script that the parser has made for another document never runs, but a copy does. */
function copyOf(script: HTMLScriptElement, text = script.text): HTMLScriptElement {
  const copy = document.createElement('script');
  copy.async = false;
  for (const { name, value } of script.attributes) {
    try {
      setTrustedAttribute(copy, name, value);
    } catch {
      // The parser allows names that the DOM doesn't, as in a mistyped tag.
    }
  }
  copy.nonce = script.nonce;
  copy.text = trusted.createScript(text);
  return copy;
}

/** Where an earlier page has declared the same names, the script runs in a block of its own. */
function insert(copy: HTMLScriptElement, place: (script: HTMLScriptElement) => void): void {
  let isRedeclaring = false;
  const onError = (event: ErrorEvent): void => {
    isRedeclaring = REDECLARED.test(event.message);
    if (!isRedeclaring) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('error', onError, true);
  place(copy);
  removeEventListener('error', onError, true);
  if (isRedeclaring) copy.replaceWith(copyOf(copy, `{${copy.text}\n}`));
}

/** Returns the copy, unless the script isn't to run. */
function start(script: HTMLScriptElement): HTMLScriptElement | undefined {
  const copy = copyOf(script);
  // Those in the screen have come along with it.
  if (script.ownerDocument === document) {
    if (!script.isConnected) return undefined;
    insert(copy, () => script.replaceWith(copy));
    return copy;
  }
  const old = known.get(keyOf(script));
  // `data-` attributes are a script's arguments.
  const hasRun = old && dataOf(old) === dataOf(script);
  remember(keyOf(script), hasRun ? old : copy);
  if (hasRun) return undefined;
  old?.remove();
  insert(copy, () => document.head.append(copy));
  return copy;
}

/** Runs one page's scripts in the order of a page load, for as long as it is on top. */
export class ScriptRunner {
  readonly #queue: HTMLScriptElement[];
  readonly #loadListeners = new EventTarget();
  #state: 'due' | 'running' | 'done' = 'due';

  constructor(scripts: readonly HTMLScriptElement[]) {
    this.#queue = [
      ...scripts.filter((script) => !isDeferred(script)),
      ...scripts.filter(isDeferred),
    ];
  }

  get isDue(): boolean {
    return this.#state === 'due';
  }

  /** If the page is covered meanwhile, the next call goes on from there. */
  async run(isOnTop: () => boolean, others: readonly Element[]): Promise<void> {
    if (!this.isDue || !isOnTop()) return;
    this.#state = 'running';
    const startUp = { loadListeners: this.#loadListeners, others };
    beginStartUp(startUp);
    // Files are fetched side by side. The browser runs them in order, but an inline script at once.
    let loading: Promise<unknown> | undefined;
    while (isOnTop() && (this.#queue.length > 0 || loading)) {
      const [next] = this.#queue;
      if (loading && !next?.hasAttribute('src')) {
        await loading;
        loading = undefined;
        continue;
      }
      const copy = start(this.#queue.shift()!);
      if (copy?.matches('[src]:not([async])')) loading = Promise.all([loading, whenLoaded(copy)]);
      // An inline module runs in a task of its own, and fires no event.
      else if (copy && isDeferred(copy)) loading = new Promise((resolve) => setTimeout(resolve));
    }
    this.#state = isOnTop() ? 'done' : 'due';
    endStartUp(startUp, this.#state === 'done');
  }
}
