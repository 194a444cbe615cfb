// The addresses of a stack's screens.
import type { ScreenRecord, StackHandle } from '../../core/index.js';
import { ancestors } from '../../dom/tree.js';
import { addressOfEntry, addressOfRoot } from './locations.js';
import { urlStyleOf } from './urls.js';

function tabNameOf({ element, tabsElement }: StackHandle): string {
  if (element.history || !tabsElement) return '';
  const tab = ancestors(element).find(({ localName }) => localName === 'nav-tab');
  return (tab as { name?: string } | undefined)?.name ?? '';
}

export function addressOfRecord(stack: StackHandle, record: ScreenRecord): string | undefined {
  const { entry, address } = record;
  const route = (record.destination ?? (entry && stack.findDestination(entry.name)))?.route;
  if (record !== stack.records[0]) return entry && addressOfEntry(route, { ...entry, address });
  if (!route && !urlStyleOf(stack).history) return undefined;
  return addressOfRoot(route, { root: entry, tab: tabNameOf(stack), query: stack.rootQuery });
}

/** Of `records`, the one whose address the URL shows: the topmost that has one. */
export const urlOwnerOf = (stack: StackHandle, records = stack.records): ScreenRecord =>
  records.findLast((record) => addressOfRecord(stack, record)) ?? stack.records[0]!;
