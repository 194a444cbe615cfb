// The `*` destination shows every URL that only the router knows. The router says how, for each that it is at.
import type { Destination, ScreenOptions, StackHandle } from '../../core/index.js';
import type { RouteLocation } from '../../model/entries.js';
import { parseAddress } from '../routes/index.js';

const pathnameOf = ({ name, params }: RouteLocation): string | undefined =>
  name === '*' && typeof params.address === 'string'
    ? parseAddress(params.address).path
    : undefined;

/** Content comes from the `*` destination alone, whatever was stored. */
const CONTENT = ['element', 'name', 'route', 'component', 'renderer', 'loader'] as const;

const withContentOf = (any: Destination, options: ScreenOptions): Destination => ({
  progressive: any.progressive,
  ...options,
  ...(Object.fromEntries(CONTENT.map((name) => [name, any[name]])) as unknown as Destination),
});

/** A transition that is an object may have functions, which no history entry can hold. */
const withoutObjects = (options: ScreenOptions): ScreenOptions =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => Object(value) !== value));

export class RouterScreens {
  readonly #options = new Map<string, ScreenOptions>();

  learn(address: string, options: ScreenOptions | undefined): void {
    if (options) this.#options.set(parseAddress(address).path, options);
  }

  restore(stored: unknown): void {
    for (const [pathname, options] of Object.entries(Object(stored)))
      if (!this.#options.has(pathname)) this.#options.set(pathname, Object(options));
  }

  /** What a history entry keeps, so that a reload shows the covered screens as they were. */
  toStored(path: readonly RouteLocation[]): Record<string, ScreenOptions> {
    const pairs = path.flatMap((location) => {
      const pathname = pathnameOf(location);
      const options = pathname && this.#options.get(pathname);
      return options ? [[pathname, withoutObjects(options)]] : [];
    });
    return Object.fromEntries(pairs);
  }

  applyTo(stack: StackHandle): void {
    const any = stack.findDestination('*');
    for (const record of stack.records) {
      const pathname = record.entry && pathnameOf(record.entry);
      const options = pathname && this.#options.get(pathname);
      if (!any || !options || (record.destination && record.destination !== any)) continue;
      record.destination = withContentOf(any, options);
    }
  }
}
