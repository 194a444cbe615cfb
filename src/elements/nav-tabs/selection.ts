import type { ReactiveElement } from '@lit/reactive-element';
import { report } from '../../dom/errors.js';
import { pageLoading } from '../../dom/ready.js';
import type { TabHandle } from '../nav-tab/context.js';

interface NamedTab {
  readonly name: string;
  readonly tab: TabHandle;
}

const inDocumentOrder = (a: TabHandle, b: TabHandle): number =>
  a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** Which tab is selected, while tabs come, go and change their names. */
export class TabSelection {
  readonly members = new Set<TabHandle>();
  readonly #host: ReactiveElement;
  /** A name that was asked for. It waits here for as long as no tab has it. */
  #requested: string | undefined;
  #shown: NamedTab | undefined;
  #reported: readonly string[] = [];

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  /** The tabs by name, in document order. */
  tabs(): Map<string, TabHandle> {
    return new Map(this.#namedTabs().map(({ name, tab }) => [name, tab]));
  }

  get name(): string {
    return this.#choose()?.name ?? this.#requested ?? this.#shown?.name ?? '';
  }

  /** Asks for a tab by name; with no name, for the first. */
  request(name: string | undefined): void {
    this.#requested = `${name ?? ''}`;
    this.#host.requestUpdate();
  }

  /** Settles on a tab, and reports bad names. If that is a change, it returns the name before. */
  commit(): string | undefined {
    const oldName = this.#shown?.name;
    const chosen = this.#choose();
    if (chosen) {
      this.#shown = chosen;
      if (!this.#requested || this.#requested === chosen.name) this.#requested = undefined;
    }
    const loading = this.#requested && pageLoading();
    if (loading) void loading.then(() => this.#host.requestUpdate());
    else this.#reportProblems();
    return chosen && chosen.name !== oldName ? oldName : undefined;
  }

  /** A tab with no name, or with that of an earlier one, goes by its position, so that it can be reached. */
  #namedTabs(): NamedTab[] {
    const tabs = [...this.members].sort(inDocumentOrder);
    const givenNames = tabs.map(({ element }) => element.name);
    return tabs.map((tab, index) => {
      let { name } = tab.element;
      if (!name || givenNames.indexOf(name) < index) {
        name = `tab-${index + 1}`;
        while (givenNames.includes(name)) name += '-';
      }
      return { name, tab };
    });
  }

  #choose(): NamedTab | undefined {
    const tabs = this.#namedTabs();
    if (this.#requested === '') return tabs[0];
    return (
      tabs.find(({ name }) => name === this.#requested) ??
      tabs.find(({ tab }) => tab === this.#shown?.tab) ??
      tabs.find(({ name }) => name === this.#shown?.name) ??
      // The parser may not have reached the requested tab yet: don't flash another.
      (this.#requested && pageLoading() ? undefined : tabs[0])
    );
  }

  /** Reports each problem once, for as long as it lasts. */
  #reportProblems(): void {
    const tabs = this.#namedTabs();
    const problems = tabs
      .filter(({ name, tab }) => tab.element.name && tab.element.name !== name)
      .map(({ name, tab }) => `two tabs are named "${tab.element.name}"; the later is "${name}"`);
    if (this.#requested && tabs.length > 0) problems.push(`no tab is named "${this.#requested}"`);
    const known = this.#reported;
    this.#reported = problems;
    for (const problem of problems) if (!known.includes(problem)) report(this.#host, problem);
  }
}
