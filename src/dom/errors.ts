import type { Entry } from '../model/types.js';

/** Something went wrong. Unless the event is cancelled, the error is also logged. */
export class NavErrorEvent extends Event {
  readonly error: Error;
  /** The entry that the error concerns, if any. */
  readonly entry: Entry | undefined;

  constructor(error: Error, entry?: Entry) {
    super('nav-error', { bubbles: true, composed: true, cancelable: true });
    this.error = error;
    this.entry = entry;
  }
}

export const errorClassOf = (problem: unknown): ErrorConstructor =>
  [TypeError, RangeError].find((type) => problem instanceof type) ?? Error;

/** `<nav-stack name="main">`: how errors name an element. */
function nameOf(element: Element): string {
  const name = (element as { name?: string }).name;
  return `<${element.localName}${name ? ` name="${name}"` : ''}>`;
}

/**
 * Fires `nav-error` on `element`. The message starts with the name of `culprit`;
 * a thrown value is kept as the `cause`, and a `TypeError` or `RangeError` stays one.
 */
export function report(element: Element, problem: unknown, entry?: Entry, culprit = element): void {
  const ErrorClass = errorClassOf(problem);
  const message = (problem as Partial<Error> | undefined)?.message ?? String(problem);
  const options = typeof problem === 'string' ? {} : { cause: problem };
  const error = new ErrorClass(`${nameOf(culprit)}: ${message}`, options);
  if (element.dispatchEvent(new NavErrorEvent(error, entry))) console.error(error);
}
