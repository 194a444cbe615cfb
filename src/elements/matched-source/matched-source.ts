import { define } from '../../dom/define.js';
import { MarkElement } from '../mark-element.js';

/**
 * Where a zoom starts and ends: its box, corner radius, background and shadow. It is looked up again
 * on the way back.
 *
 * @tag matched-source
 * @slot - What the screen grows out of.
 */
export class MatchedSource extends MarkElement {}

define('matched-source', MatchedSource);

declare global {
  interface HTMLElementTagNameMap {
    'matched-source': MatchedSource;
  }
}
