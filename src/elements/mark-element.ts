import { upgrade } from '../dom/upgrade.js';
import { moveMark } from '../features/marks/index.js';
import { markStyles } from './mark.styles.js';

// Node has no HTMLElement, and every entry point must import there.
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/** What the two kinds of mark share. A page may have thousands, so they do nothing until a transition. */
export class MarkElement extends Base {
  /** @internal */
  static observedAttributes = ['match'];
  #registeredMatch: string | undefined;

  constructor(properties: readonly string[] = []) {
    super();
    const root = this.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [markStyles.styleSheet!];
    root.append(document.createElement('slot'));
    upgrade(this, ['match', 'namespace', ...properties]);
  }

  /**
   * What it stands for, within its namespace.
   * @attr
   */
  get match(): string | undefined {
    return this.getAttribute('match') ?? undefined;
  }
  set match(value: string | number | undefined) {
    this.reflect('match', value);
  }

  /**
   * A named space for `match`. Default: the nearest namespace.
   * @attr
   */
  get namespace(): string | undefined {
    return this.getAttribute('namespace') ?? undefined;
  }
  set namespace(value: string | undefined) {
    this.reflect('namespace', value);
  }

  /** @internal */
  connectedCallback(): void {
    this.changed();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.changed();
  }

  /** @internal */
  attributeChangedCallback(): void {
    this.changed();
  }

  /** @internal */
  protected changed(): void {
    const match = this.isConnected ? this.match : undefined;
    if (match === this.#registeredMatch) return;
    moveMark(this, this.#registeredMatch, match);
    this.#registeredMatch = match;
  }

  /** @internal */
  protected reflect(name: string, value: unknown): void {
    if (value == null) this.removeAttribute(name);
    else this.setAttribute(name, String(value));
  }
}
