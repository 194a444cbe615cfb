// The only module that calls the app's router, which may throw or never answer.
import type { HostElement, Router, RouterAction } from '../../core/index.js';
import { report } from '../../dom/errors.js';
import { addressOf, toHref } from '../routes/index.js';
import type { Place } from './targets.js';
import type { Visit } from './visits.js';

const PATIENCE_MS = 5000;

/** A change that the router has been asked for. */
export interface Request {
  readonly visit: Visit;
  /** How far to move through the history. With 0, it navigates. */
  readonly delta: number;
  readonly replace: boolean;
  /** It is called once. */
  onAnswer(isAllowed: boolean): void;
}

export class Connection {
  /** The request whose answer is awaited. */
  request: Request | undefined;
  readonly #element: HostElement;
  readonly #router: Router;
  #timer: number | undefined;

  constructor(element: HostElement, router: Router) {
    this.#element = element;
    this.#router = router;
  }

  read(): Place {
    const place = this.#attempt('location', () => {
      const { url, ...rest } = this.#router.location();
      if (url == null) throw new TypeError('it must give { url, state }');
      return { ...rest, address: addressOf(this.#element, new URL(url, location.href)) };
    });
    return place || { address: undefined };
  }

  listen(listener: (action: RouterAction) => void): () => void {
    const unsubscribe = this.#attempt('listen', () =>
      this.#router.listen((change) => listener(change?.action)),
    );
    return typeof unsubscribe === 'function' ? unsubscribe : () => {};
  }

  save(visit: Visit): void {
    this.#attempt('saveState', () => this.#router.saveState?.(visit));
  }

  /** It overtakes the request before it. */
  ask(request: Request): void {
    const { visit, delta, replace } = request;
    const href = toHref(this.#element, visit.address!);
    const method = delta ? 'go' : 'navigate';
    const refuse = (): void => {
      if (this.request === request) this.take()!.onAnswer(false);
    };
    this.take()?.onAnswer(false);
    this.request = request;
    this.#timer = setTimeout(() => {
      report(this.#element, `the router has not gone to ${href} within 5 seconds`);
      refuse();
    }, PATIENCE_MS);
    const answer = this.#attempt(method, () =>
      delta ? this.#router.go(delta) : this.#router.navigate(href, { replace, state: visit }),
    );
    if (answer === false) return refuse();
    Promise.resolve(answer).then(
      (late) => late === false && refuse(),
      (error) => {
        this.#report(method, error);
        refuse();
      },
    );
  }

  /** Ends the wait, and returns the request for the caller to answer. */
  take(): Request | undefined {
    const { request } = this;
    clearTimeout(this.#timer);
    this.request = undefined;
    return request;
  }

  #attempt<T>(method: string, call: () => T): T | false {
    try {
      return call();
    } catch (error) {
      this.#report(method, error);
      return false;
    }
  }

  #report(method: string, cause: unknown): void {
    const message = (cause as Partial<Error> | undefined)?.message ?? String(cause);
    report(this.#element, new Error(`router.${method}() failed: ${message}`, { cause }));
  }
}
