// A page's scripts expect a document that is still loading, though the events for that are long past.

const LOAD_EVENTS = ['DOMContentLoaded', 'load'];

/** Stands in for the document and the window, for the page whose scripts ran last. */
let standIn: EventTarget | undefined;
let isPatched = false;

function patch(): void {
  isPatched = true;
  for (const target of [document, window] as EventTarget[]) {
    const add = target.addEventListener;
    target.addEventListener = (type, ...rest) =>
      add.call((LOAD_EVENTS.includes(type) && standIn) || target, type, ...rest);
  }
  // Or it would erase the document.
  for (const name of ['write', 'writeln'] as const) {
    const write = document[name];
    document[name] = (...texts) =>
      standIn
        ? document.currentScript?.insertAdjacentHTML('beforebegin', texts.join(''))
        : write.apply(document, texts);
  }
}

/** Until the returned function is called, listeners for the load events are added to `target`. */
export function collectLoadListeners(target: EventTarget): () => void {
  if (!isPatched) patch();
  standIn = target;
  window.onload = null;
  return () => {
    if (standIn !== target) return;
    standIn = undefined;
    if (window.onload) target.addEventListener('load', window.onload);
  };
}

export function fireLoadEvents(target: EventTarget): void {
  for (const type of LOAD_EVENTS) target.dispatchEvent(new Event(type));
}
