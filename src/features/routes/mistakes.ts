// Mistakes that would otherwise show only as a strange URL or an empty screen.
import type { Destination, StackHandle } from '../../core/index.js';
import { report } from '../../dom/errors.js';
import type { Entry } from '../../model/types.js';
import { missingParams } from './patterns.js';

/** How other routers spell a segment, and how this one does. */
const SPELLINGS: readonly [RegExp, string][] = [
  [/^(?:\[+\.\.\.|\{\*+|<path:)([\w-]+)[\]}>]+$/, '*$1'],
  [/^:([\w-]+)(?:\(\.[*+]\)[*+]?|[*+])$/, '*$1'],
  [/^(?:\*\*|\$)$/, '*'],
  [/^(?:\[\[([\w-]+)\]\]|\{([\w-]+)\?\})$/, ':$1$2?'],
  [/^(?:\$([\w-]+)|:([\w-]+)\(.*\))$/, ':$1$2'],
  // A param takes a whole segment.
  [/^.*?(?:[[{]|<(?:\w+:)?|[-.@_~]:)([\w-]+).*$/, ':$1'],
];

function respellSegment(segment: string): string {
  const spelling = SPELLINGS.find(([foreign]) => foreign.test(segment));
  return spelling ? segment.replace(...spelling) : segment;
}

const respellRoute = (route: string): string =>
  route
    // The hash is up to `history`, and a query needs no pattern.
    .replace(/^\/?#|\?\w.*/g, '')
    .replace(/[{(](\/:[\w-]+)[})]/g, '$1?')
    .split('/')
    .map(respellSegment)
    .join('/')
    // Only the last segment can take the rest of an address.
    .replace(/\/\*([\w-]*)(?=\/.)/g, (_, name) => `/:${name || 'name'}`);

const checkedRoutes = new WeakMap<Destination, string>();
const checkedEntries = new WeakSet<Entry>();

/** Reports each route once. */
export function checkRoutes({ destinations }: StackHandle): void {
  for (const destination of destinations) {
    const { route, element } = destination;
    if (!route || checkedRoutes.get(destination) === route) continue;
    checkedRoutes.set(destination, route);
    const right = respellRoute(route);
    if (right !== route) report(element, `route="${route}" must be spelled "${right}"`);
  }
}

/** Reports each entry once, as soon as it has its destination. */
export function checkEntries({ element, records }: StackHandle): void {
  for (const { entry, destination } of records) {
    if (!entry || !destination?.route || checkedEntries.has(entry)) continue;
    checkedEntries.add(entry);
    const { route } = destination;
    const [missing] = entry.name === destination.name ? missingParams(route, entry.params) : [];
    if (missing === undefined) continue;
    const problem = `route="${route}" needs the param "${missing}"`;
    // Once the change is stored. With an error, a first change would be taken for a rollback.
    queueMicrotask(() => report(element, problem, entry, destination.element));
  }
}
