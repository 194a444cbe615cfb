import { clickThrough } from '../../dom/click-through.js';
import { finishClone } from '../../dom/clone.js';
import type { Track } from '../../motion/timeline.js';
import { adoptStyles } from '../../motion/document-snapshots.js';
import { startViewTransition } from '../../motion/view-transition.js';
import { openOverlay } from './overlay.js';
import type { Measurement } from './measurement.js';

/** No frame is drawn while a view transition waits for an update, so a slow one goes on without. */
const PATIENCE = 100;

/** The name of the overlay that stays live above the cross-fade. */
export const CLONES_NAME = 'nav-above';

const LAYERS = ['nav-before', 'nav-stills', 'nav-after', CLONES_NAME];

const styles = (root: string): string =>
  `:root{view-transition-name:${root}!important}` +
  // Firefox draws one frame of the new picture before its animation applies.
  '::view-transition-new(nav-after){opacity:0;background:Canvas}' +
  LAYERS.map(
    (name, index) =>
      `::view-transition-group(${name}){z-index:${name === CLONES_NAME ? 1 : index - 3}}` +
      `::view-transition-group(${name}),::view-transition-old(${name}),::view-transition-new(${name}){animation:none}`,
  ).join('') +
  '::view-transition-old(nav-stills){opacity:0}';

/** Whether nothing, such as a backdrop, lies over the middle of a mark. */
function isUncovered({ mark, around, shape: { visible } }: Measurement): boolean {
  const root = mark.getRootNode() as Document;
  const hit = root.elementFromPoint(visible.x + visible.width / 2, visible.y + visible.height / 2);
  return !!hit && (mark.contains(hit) || around.includes(hit));
}

/** Whether the page has named a mark, or something in or around it. That would lie over its still. */
export const isCapturedApart = ({ mark, around }: Measurement): boolean =>
  [mark, ...around.slice(0, -1), ...mark.querySelectorAll('*')].some(
    (element) => getComputedStyle(element).viewTransitionName !== 'none',
  );

/** Snapshots take no input, so a press ends them, and its click is passed on. */
function letInputThrough(transition: ViewTransition, signal: AbortSignal): void {
  const options = { once: true, capture: true, passive: true };
  const forward = (click: MouseEvent): void => {
    if (click.target === document.documentElement) clickThrough(click);
  };
  const skip = ({ type }: Event): void => {
    transition.skipTransition();
    if (type !== 'wheel') addEventListener('click', forward, options);
  };
  for (const type of ['pointerdown', 'wheel']) addEventListener(type, skip, { ...options, signal });
}

export interface CrossFade {
  /** False once it has ended or been skipped. */
  readonly active: boolean;
  /** Returns its track once it can play, or nothing if it was skipped. */
  readonly ready: Promise<Track[]>;
  end(): void;
}

/**
 * Fades the page into what `update` makes of it, by a view transition. Which marks will fly isn't
 * known until then, and one that does must leave no ghost. So the old picture is taken without the
 * marks, and their `copies` stand between it and the new one until they are taken away to fly.
 */
export function crossFade(
  copies: ReadonlyMap<Measurement, HTMLElement>,
  update: () => Promise<void>,
): CrossFade {
  const standing = [...copies].filter(([seen]) => isUncovered(seen));
  const stills = openOverlay('nav-stills');
  stills.append(...standing.map(([, copy]) => finishClone(copy)));
  const hiding = standing.map(([{ mark }]) => mark.animate({ opacity: [0, 0] }, { fill: 'both' }));
  const show = (): void => hiding.forEach((animation) => animation.cancel());
  const sheet = adoptStyles(styles('nav-before'));
  const running = new AbortController();
  const transition = startViewTransition(document, () => {
    show();
    if (fade.active) sheet.replaceSync(styles('nav-after'));
    const timer = setTimeout(fade.end, PATIENCE);
    return update().finally(() => clearTimeout(timer));
  });
  const fade: CrossFade = {
    get active() {
      return !running.signal.aborted;
    },
    ready: transition.ready.then(
      () => [[document.documentElement, { opacity: [0, 1] }, '::view-transition-new(nav-after)']],
      () => {
        fade.end();
        return [];
      },
    ),
    end() {
      running.abort();
      transition.skipTransition();
      show();
      stills.host.remove();
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((one) => one !== sheet);
    },
  };
  transition.finished.then(fade.end, fade.end);
  letInputThrough(transition, running.signal);
  return fade;
}
