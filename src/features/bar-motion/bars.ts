import { privateKey, shared } from '../../dom/shared.js';

/** The elements of a bar that a transition moves. Those that aren't in use are hidden. */
interface BarParts {
  readonly row: HTMLElement;
  /** Holds the back button and the leading items. */
  readonly leading: HTMLElement;
  readonly backLabel: HTMLElement;
  readonly title: HTMLElement;
  readonly subheading: HTMLElement;
  readonly trailing: HTMLElement;
  readonly largeTitle: HTMLElement;
  /** The heading in the large title, unless the page has put its own there. */
  readonly largeText: HTMLElement;
}

/** A `<nav-bar>`, as a transition sees it. */
export interface Bar {
  readonly parts: BarParts;
  /** The heading of the screen that its back button leads to. */
  backHeading(): string | undefined;
  /** Whether its title shows large, and not in the row. */
  isExpanded(): boolean;
  /** Brings its look up to date at once, so that it can be measured. */
  flush(): void;
}

const barsByScreen = shared(privateKey('bars'), new WeakMap<Element, Set<Bar>>());

/** Makes `bar` one of the bars of `screen`. Returns a function that undoes that. */
export function addBar(screen: Element, bar: Bar): () => void {
  const bars = barsByScreen.get(screen) ?? new Set();
  barsByScreen.set(screen, bars.add(bar));
  return () => void bars.delete(bar);
}

/** A bar in a nested stack belongs to a screen of that stack. */
export const barsOf = (screen: Element | undefined): Bar[] => [
  ...((screen && barsByScreen.get(screen)) ?? []),
];
