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

/** `<nav-stack name="main">`: how errors name an element. */
export function nameOf(element: Element): string {
  const name = (element as { name?: string }).name;
  return `<${element.localName}${name ? ` name="${name}"` : ''}>`;
}

/**
 * Fires `nav-error` on `element`. The message starts with the name of `culprit`;
 * a thrown value is kept as the `cause`, and a `TypeError` or `RangeError` stays one.
 */
export function report(element: Element, problem: unknown, entry?: Entry, culprit = element): void {
  const Kind = [TypeError, RangeError].find((kind) => problem instanceof kind) ?? Error;
  const message = (problem as Partial<Error> | undefined)?.message ?? String(problem);
  const options = typeof problem === 'string' ? {} : { cause: problem };
  const error = new Kind(`${nameOf(culprit)}: ${message}`, options);
  if (element.dispatchEvent(new NavErrorEvent(error, entry))) console.error(error);
}

/** Gives `value` if it is one of `choices`. Otherwise it reports it, and gives the first. */
export function oneOf<T extends string | undefined>(
  element: Element,
  attribute: string,
  value: unknown,
  choices: readonly [T, ...T[]],
): T {
  if (choices.includes(value as T)) return value as T;
  if (value != null) {
    const wanted = choices.filter(Boolean).join(', ');
    report(element, `${attribute}="${String(value)}" must be one of ${wanted}`);
  }
  return choices[0];
}
