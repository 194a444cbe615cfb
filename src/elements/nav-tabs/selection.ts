import type { ReactiveElement } from '@lit/reactive-element';
import { pageLoading } from '../../dom/ready.js';
import { report } from '../../dom/errors.js';
import { roster, type Seat } from '../nav-tab/context.js';

/** Which tab is selected, while tabs come, go and change their names. */
export class TabSelection {
  readonly seats = new Set<Seat>();
  readonly #host: ReactiveElement;
  /** A name that was asked for. It waits here for as long as no tab has it. */
  #wanted: string | undefined;
  #shown: readonly [name: string, seat: Seat] | undefined;
  #reported: readonly string[] = [];

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  tabs(): Map<string, Seat> {
    return roster(this.seats);
  }

  get name(): string {
    return this.#choose()?.[0] ?? this.#wanted ?? this.#shown?.[0] ?? '';
  }

  /** Asks for a tab by name; with no name, for the first. */
  want(name: string | undefined): void {
    this.#wanted = `${name ?? ''}`;
    this.#host.requestUpdate();
  }

  /** Settles on a tab, and reports bad names. If that is a change, it gives the name before. */
  commit(): string | undefined {
    const before = this.#shown;
    const chosen = this.#choose();
    if (chosen) {
      this.#shown = chosen;
      if (!this.#wanted || this.#wanted === chosen[0]) this.#wanted = undefined;
    }
    const loading = this.#wanted && pageLoading();
    if (loading) void loading.then(() => this.#host.requestUpdate());
    else this.#complain();
    return chosen && before?.[0] !== chosen[0] ? before?.[0] : undefined;
  }

  #choose(): readonly [string, Seat] | undefined {
    const tabs = [...this.tabs()];
    if (this.#wanted === '') return tabs[0];
    return (
      tabs.find(([name]) => name === this.#wanted) ??
      tabs.find(([, seat]) => seat === this.#shown?.[1]) ??
      tabs.find(([name]) => name === this.#shown?.[0]) ??
      // The parser may not have reached the wanted tab yet: don't flash another.
      (this.#wanted && pageLoading() ? undefined : tabs[0])
    );
  }

  /** Reports each problem once, for as long as it lasts. */
  #complain(): void {
    const tabs = [...this.tabs()];
    const problems = tabs
      .filter(([name, { element }]) => element.name && element.name !== name)
      .map(([name, { element }]) => `two tabs are named "${element.name}"; the later is "${name}"`);
    if (this.#wanted && tabs.length) problems.push(`no tab is named "${this.#wanted}"`);
    const known = this.#reported;
    this.#reported = problems;
    for (const problem of problems) if (!known.includes(problem)) report(this.#host, problem);
  }
}
