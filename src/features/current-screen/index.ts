import {
  type ContentSource,
  type Destination,
  type Feature,
  type Plugin,
  type ScreenRecord,
  type StackHandle,
  defaultContentSource,
} from '../../core/index.js';

type Screen = NonNullable<ScreenRecord['screen']>;

/** Gives the top entry of the first path the screen that a server has rendered for it. */
class CurrentScreen implements Plugin {
  readonly #stack: StackHandle;
  #screen: Screen | undefined;
  /** A framework gives a stack its URL only after it has hydrated, and by then the stack has started. */
  #isRestored = false;
  /** Whether what the server has rendered has been taken for its content, and whether that is still there. */
  #content: 'due' | 'rendered' | 'replaced' = 'due';

  constructor(stack: StackHandle) {
    this.#stack = stack;
    stack.element.addEventListener('nav-change', ({ cause }) => {
      this.#isRestored = cause === 'restore';
    });
  }

  beforeBuild(): void {
    const { element, records, shownRecords } = this.#stack;
    // A server sees only the URL, and so none of the screens without a route that a reload brings back.
    const hasUrl = ({ entry }: ScreenRecord): boolean =>
      !!entry && (entry.name === '*' || !!this.#stack.findDestination(entry.name)?.route);
    const top = (this.#isRestored && records.findLast(hasUrl)) || records.at(-1)!;
    const isFirstPath = shownRecords.length === 0 || this.#isRestored;
    if (this.#screen || !isFirstPath || !top.entry || top.screen) return;
    const screen = element.querySelector<Screen>(':scope>nav-screen[current]:not([slot])');
    if (!screen) return;
    this.#screen = screen;
    top.givenScreen = screen;
    // Its loader would only hide it until that had answered.
    top.content.loaded = { data: undefined };
    if (screen.scrollTop > 0) top.pendingOffset = [screen.scrollLeft, screen.scrollTop];
  }

  /** Until now it may have stood in for the root, which must not wait to learn that. */
  screenMounted(record: ScreenRecord): void {
    if (!record.givenScreen) return;
    const { screen } = record;
    record.givenScreen = undefined;
    screen!.heading ||= screen!.getAttribute('heading') ?? '';
    this.#stack.records[0]!.face?.querySelector('slot')?.dispatchEvent(new Event('slotchange'));
  }

  contentSourceFor(destination: Destination, { screen }: ScreenRecord): ContentSource | undefined {
    if (!screen || screen !== this.#screen || this.#content === 'replaced') return undefined;
    if (this.#content === 'due') {
      this.#content = 'rendered';
      return () => {};
    }
    const clear = (): void => {
      this.#content = 'replaced';
      screen.replaceChildren();
    };
    const { renderer } = destination;
    if (!renderer) return void clear();
    // One that returns nothing is a framework's, whose own nodes these are.
    const replacing: typeof renderer = (...args) => {
      const result = renderer(...args);
      if (result !== undefined) clear();
      return result;
    };
    return defaultContentSource({ ...destination, renderer: replacing });
  }
}

/** `<nav-screen current>` in the markup. */
export const currentScreen: Feature = {
  name: 'current-screen',
  attachToStack: (stack) => new CurrentScreen(stack),
};
