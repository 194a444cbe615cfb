import type { ScreenRecord } from '../../core/index.js';
import { ancestors, findDeep, isWithin } from '../../dom/tree.js';
import { sameContent } from '../../model/entries.js';
import type { Entry } from '../../model/types.js';
import {
  type Mark,
  type Space,
  isRendered,
  marksOf,
  sameSpace,
  spaceOf,
  warnOfTwins,
} from '../marks/index.js';

const TAG = 'matched-source';

/** What is known of an entry's source. It is looked up again for each transition. */
interface SourceHint {
  readonly entry: Entry | undefined;
  readonly match: string | undefined;
  /** The name of the namespace, if the destination has one. */
  readonly namespace?: string | undefined;
  /** The element that was used. It is held weakly, since `keep` may remove its screen. */
  readonly used: WeakRef<Element> | undefined;
  readonly space?: Space | undefined;
  hasWarned?: boolean;
}

const hints = new WeakMap<ScreenRecord, SourceHint>();

function sourceInOrAround(element: Element | undefined): Mark | undefined {
  const around = ancestors(element).find(({ localName }) => localName === TAG);
  return (around ?? (element && findDeep(element, TAG))) as Mark | undefined;
}

/** `wanted` is a `match` or an element; without it, the source is the one in or around the link. */
function createHint({ entry, link, destination }: ScreenRecord, wanted: unknown): SourceHint {
  const namespace = destination?.namespace;
  const element = wanted instanceof Element ? wanted : undefined;
  const near = sourceInOrAround(element ?? link);
  const match = wanted && typeof wanted === 'string' ? wanted : near?.match;
  const space = near && spaceOf(near);
  const fits = near && near.match === match && (!namespace || space?.name === namespace);
  if (fits) return { entry, match, used: new WeakRef(near), space };
  return { entry, match, namespace, used: element && new WeakRef(element) };
}

function hintFor(record: ScreenRecord, option: unknown): SourceHint {
  const { entry, source, destination } = record;
  const old = hints.get(record);
  if (old && sameContent(old.entry, entry) && !option) return old;
  const hint = createHint(record, option ?? source ?? record.fillPlaceholders(destination?.source));
  hints.set(record, hint);
  return hint;
}

/** The element in `screen` that `record` zooms from. `option` is the change's own `source`. */
export function findSource(
  record: ScreenRecord,
  screen: Element,
  option: unknown,
): Element | undefined {
  const hint = hintFor(record, option);
  const { match, namespace, space } = hint;
  const used = hint.used?.deref();
  const isUsable = (element: Element): boolean => isWithin(element, screen) && isRendered(element);
  // A list that re-renders may have given the element that was used to another item.
  if (used && (used as Mark).match === match && isUsable(used)) return used;
  const found = [...(marksOf(TAG).get(match ?? '') ?? [])].filter(isUsable);
  const inSpace = found.filter((mark) =>
    space ? sameSpace(space, spaceOf(mark)) : spaceOf(mark).name === (namespace ?? ''),
  );
  const takesAnySpace = inSpace.length === 0 && !namespace && !space?.name;
  const [first, second] = takesAnySpace ? found : inSpace;
  if (second && !hint.hasWarned) {
    hint.hasWarned = true;
    warnOfTwins(second);
  }
  return first;
}
