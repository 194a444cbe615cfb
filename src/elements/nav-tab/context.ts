import { createContext } from '@lit/context';
import type { Lane } from '../../features/sync/types.js';
import type { TabLink } from '../../core/contexts.js';

/** One `<nav-tab>`, as its `<nav-tabs>` sees it. */
export interface Seat {
  readonly element: HTMLElement & { name: string | undefined };
  /** Made by the tab, and put into the tab bar by the tabs. */
  readonly button: HTMLButtonElement;
  lane?: Lane | undefined;
  /** Tells the tab where its button is, counting from 0, and whether it is the selected one. */
  arrange(index: number, selected: boolean): void;
  /** The selected tab was chosen again. */
  rewind(): void;
}

/** What a `<nav-tabs>` offers to the tabs in it. */
export interface TabOwner extends Omit<TabLink, 'adopt'> {
  readonly seats: Set<Seat>;
  /** A seat has come or gone, or has another name or lane. */
  changed(): void;
}

export const tabOwnerContext = createContext<TabOwner, symbol>(
  Symbol.for('nav-stack-elements.tabs'),
);

/**
 * The seats by name, in document order. One with no name, or with a name that an earlier one has,
 * goes by its position, so that it can still be reached.
 */
export function roster(seats: Iterable<Seat>): Map<string, Seat> {
  const ordered = [...seats].sort((a, b) =>
    a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
  const given = ordered.map((seat) => seat.element.name);
  return new Map(
    ordered.map((seat, index) => {
      let name = given[index];
      if (!name || given.indexOf(name) < index) {
        name = `tab-${index + 1}`;
        while (given.includes(name)) name += '-';
      }
      return [name, seat];
    }),
  );
}
