import { addFeature } from '../../core/plugins.js';
import { define } from '../../dom/define.js';
import { report } from '../../dom/errors.js';
import { toKeyword } from '../../dom/keywords.js';
import { markChanged, matching, parseAnchor } from '../../features/matching/index.js';
import { MarkElement } from '../mark-element.js';

const PROPERTIES = ['frame', 'position', 'size'] as const;

/**
 * Two with the same `match` in one namespace are one thing in two places, and it flies between them:
 * across a push, pop or sheet, or within one screen around `withTransition`.
 *
 * @tag matched-geometry
 * @slot - The thing that flies.
 * @fires {NavErrorEvent} nav-error - `properties` or `anchor` can't be read; the default is used.
 */
export class MatchedGeometry extends MarkElement {
  /** @internal */
  static override observedAttributes = ['match', 'namespace', 'properties', 'anchor', 'follower'];
  #checkedSettings = 'frame center';

  constructor() {
    super(['properties', 'anchor', 'follower']);
  }

  /**
   * What it takes from its twin.
   * @attr
   * @default 'frame'
   */
  get properties(): 'frame' | 'position' | 'size' {
    return toKeyword(this.getAttribute('properties') ?? 'frame') as 'frame';
  }
  set properties(value: 'frame' | 'position' | 'size' | undefined) {
    this.reflect('properties', value);
  }

  /**
   * The point at which twins line up: `center`, a side or corner such as `top-leading`, or `25% 75%`.
   * @attr
   * @default 'center'
   */
  get anchor(): string {
    return this.getAttribute('anchor') ?? 'center';
  }
  set anchor(value: string | undefined) {
    this.reflect('anchor', value);
  }

  /**
   * It takes its twin's geometry while both are shown.
   * @attr
   */
  get follower(): boolean {
    return this.hasAttribute('follower');
  }
  set follower(value: boolean) {
    this.toggleAttribute('follower', !!value || (value as unknown) === '');
  }

  /** @internal */
  protected override changed(): void {
    super.changed();
    markChanged(this);
    const { properties, anchor } = this;
    const settings = `${properties} ${anchor}`;
    if (!this.isConnected || settings === this.#checkedSettings) return;
    this.#checkedSettings = settings;
    if (!PROPERTIES.includes(properties))
      report(this, `properties="${properties}" must be one of ${PROPERTIES.join(', ')}`);
    if (!parseAnchor(anchor, false)) {
      report(this, `anchor="${anchor}" must be center, a side, a corner or two percentages`);
    }
  }
}

addFeature(matching);
define('matched-geometry', MatchedGeometry);

declare global {
  interface HTMLElementTagNameMap {
    'matched-geometry': MatchedGeometry;
  }
}
