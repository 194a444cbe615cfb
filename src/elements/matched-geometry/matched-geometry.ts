import { addFeature } from '../../core/plugins.js';
import { define } from '../../dom/define.js';
import { report } from '../../dom/errors.js';
import { toKeyword } from '../../dom/keywords.js';
import {
  MARK_TRANSITIONS,
  markChanged,
  matching,
  parseAnchor,
} from '../../features/matching/index.js';
import { MarkElement } from '../mark-element.js';

const PROPERTIES = ['frame', 'position', 'size'] as const;

/**
 * Two with the same `match` in one namespace are one thing in two places, and it flies between them:
 * across a push, pop or sheet, or within one screen around `withTransition` or in an animated namespace.
 *
 * @tag matched-geometry
 * @slot - The thing that flies.
 * @fires {NavErrorEvent} nav-error - `properties`, `anchor` or `transition` can't be read; the default is used.
 */
export class MatchedGeometry extends MarkElement {
  /** @internal */
  static override observedAttributes = [
    'match',
    'namespace',
    'properties',
    'anchor',
    'follower',
    'transition',
  ];
  #checkedSettings = 'frame center fade';

  constructor() {
    super(['properties', 'anchor', 'follower', 'transition']);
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

  /**
   * How it comes and goes within one screen, if it has no twin.
   * @attr
   * @default 'fade'
   */
  get transition(): 'fade' | 'scale' | 'slide' | 'slide-up' {
    return toKeyword(this.getAttribute('transition') ?? 'fade') as 'fade';
  }
  set transition(value: 'fade' | 'scale' | 'slide' | 'slide-up' | undefined) {
    this.reflect('transition', value);
  }

  /** @internal */
  protected override changed(): void {
    super.changed();
    markChanged(this);
    const { properties, anchor, transition } = this;
    const settings = `${properties} ${anchor} ${transition}`;
    if (!this.isConnected || settings === this.#checkedSettings) return;
    this.#checkedSettings = settings;
    if (!PROPERTIES.includes(properties))
      report(this, `properties="${properties}" must be one of ${PROPERTIES.join(', ')}`);
    if (!MARK_TRANSITIONS.includes(transition))
      report(this, `transition="${transition}" must be one of ${MARK_TRANSITIONS.join(', ')}`);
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
