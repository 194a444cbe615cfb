// A page's scripts expect a document that is still loading, and holds no other page. While they start, it
// behaves so. The methods stay patched, since other libraries may have wrapped them meanwhile.

const LOAD_EVENTS = ['DOMContentLoaded', 'load'];
const SEARCHES = ['querySelectorAll', 'getElementsByClassName', 'getElementsByTagName'] as const;

/** A page whose scripts are starting. */
export interface StartUp {
  /** It stands in for the document and the window, whose load events are long past. */
  readonly loadListeners: EventTarget;
  /** The screens of the other pages. */
  readonly others: readonly Element[];
}

let current: StartUp | undefined;
let isPatched = false;

function withoutOtherPages(found: ArrayLike<Element>): ArrayLike<Element> {
  const others = current?.others;
  if (!others) return found;
  const own = Array.from(found).filter(
    ({ parentNode }) => !others.some((screen) => screen.contains(parentNode)),
  );
  return own.length < found.length ? Object.assign(own, { item: own.at }) : found;
}

function patchDocument(): void {
  isPatched = true;
  for (const target of [document, window] as EventTarget[]) {
    const add = target.addEventListener;
    target.addEventListener = (type, ...rest) =>
      add.call((LOAD_EVENTS.includes(type) && current?.loadListeners) || target, type, ...rest);
  }
  // Or a script would enhance the covered pages a second time.
  for (const name of SEARCHES) {
    const search: (text: string) => ArrayLike<Element> = document[name].bind(document);
    Object.assign(document, { [name]: (text: string) => withoutOtherPages(search(text)) });
  }
  // Or it would erase the document.
  for (const name of ['write', 'writeln'] as const) {
    const write = document[name].bind(document);
    document[name] = (...texts) =>
      current
        ? document.currentScript?.insertAdjacentHTML('beforebegin', texts.join(''))
        : write(...texts);
  }
}

export function beginStartUp(startUp: StartUp): void {
  if (!isPatched) patchDocument();
  current = startUp;
  window.onload = null;
}

/** With `isComplete`, all its scripts have run, and their listeners are called. */
export function endStartUp(startUp: StartUp, isComplete: boolean): void {
  const { loadListeners } = startUp;
  if (isComplete) {
    if (window.onload) loadListeners.addEventListener('load', window.onload);
    for (const type of LOAD_EVENTS) loadListeners.dispatchEvent(new Event(type));
  }
  // jQuery calls its `ready` functions up to two timers later.
  setTimeout(() =>
    setTimeout(() => {
      if (current === startUp) current = undefined;
    }),
  );
}
