import { createPart } from '../../dom/part.js';
import { ancestors } from '../../dom/tree.js';
import type { End } from '../../motion/player.js';
import type { Track } from '../../motion/timeline.js';
import type { Pane } from '../../core/pane.js';
import type { Layer } from './layout.js';
import {
  type Move,
  type ScreenTransition,
  type Scene,
  launch,
  transitionOf,
} from '../../core/screen-transitions.js';
import type { ScreenRecord } from '../../core/screen-record.js';
import { watchCloseRequests } from './close-requests.js';
import { Modality } from './modality.js';
import { type Draggable, dragSheet } from './sheet-drag.js';
import { sheetStyles, takeTheme } from './styles.js';
import { Sizing } from './sizing.js';

/** From this width of its box, a sheet is a centred card. */
const WIDE = 700;

/** One sheet or cover: it wires a dialog, a height and a deck to its first entry's destination. */
export class Sheet implements Layer, Draggable {
  readonly element: HTMLDialogElement;
  readonly sizing: Sizing;
  open = false;
  beneath: ScreenRecord | undefined;
  kind: Draggable['kind'] = 'sheet';
  readonly #scene: Scene;
  readonly #deck: Pane;
  readonly #view: ScreenRecord;
  readonly #modality: Modality;
  readonly #backdrop = createPart('div', 'backdrop');
  readonly #face = createPart('div', 'sheet');
  /** Hears when the page hides or shows the stack. Acting from inside it would be reported as a loop. */
  readonly #hiding = new ResizeObserver(() => setTimeout(() => this.#scene.refresh()));
  /** The end that it is at, or was last sent to. */
  #end: End = 0;
  #depth = 0;

  constructor(deck: Pane, view: ScreenRecord) {
    const scene = (this.#scene = deck.scene);
    const { height, grabber } = (this.sizing = new Sizing(deck, view));
    this.#deck = deck;
    this.#view = view;
    this.#modality = new Modality(
      () => scene.host.box(),
      () => this.#fit(),
    );
    const dialog = (this.element = this.#modality.dialog);
    // A dialog that opens focuses its first control, and scrolls to it. This takes that focus instead.
    Object.assign(this.#backdrop, { autofocus: true, tabIndex: -1 });
    this.#face.append(grabber, deck.element);
    height.element.append(this.#face);
    dialog.append(this.#backdrop, height.element);
    const styles = scene.host.element.shadowRoot!.adoptedStyleSheets;
    if (!styles.includes(sheetStyles.styleSheet!)) styles.push(sheetStyles.styleSheet!);
    takeTheme(dialog, view.destination!.element, scene.host.element);

    dragSheet(this, this.#face);
    watchCloseRequests(
      dialog,
      () => deck.top?.body?.screen,
      () => this.kind !== 'cover' && (this.passage?.flight.timeline.now.progress ?? 1) > 0.8,
      () => this.locked || this.request(false),
      // Back passes over a locked dialog, to one beneath that opened with it.
      () => this.locked || !this.#modality.onTop || scene.request(deck.top!, false),
    );
    dialog.addEventListener('close', () => scene.refresh());
    this.#hiding.observe(scene.host.element);
  }

  get locked(): boolean {
    return this.open && !!this.#view.destination?.dismissDisabled;
  }

  get transition(): unknown {
    return transitionOf(this.#view, this.#scene.host);
  }

  get passage(): ScreenTransition | undefined {
    return [...this.#scene.passages].find(({ owner }) => owner === this);
  }

  get gap(): number {
    const { offsetTop, offsetHeight } = this.sizing.height.element;
    return this.kind === 'card' ? this.element.offsetHeight - offsetTop - offsetHeight : 0;
  }

  sync(raise: boolean, depth: number): boolean {
    const { element: dialog, open } = this;
    const { host } = this.#scene;
    const { top } = this.#deck;
    if (open) {
      raise ||= depth > this.#depth;
      dialog.style.setProperty('--_depth', `${Math.min((this.#depth = depth), 3)}`);
      if (!this.#end) top?.reveal(true);
    }
    dialog.ariaLabel = top?.heading || null;
    dialog.setAttribute('closedby', this.locked ? 'none' : 'closerequest');
    // A modal dialog that isn't displayed would still keep the whole page inert.
    const here =
      host.element.isConnected &&
      host.shown() &&
      ancestors(host.element).every((around) => getComputedStyle(around).display !== 'none');
    const raised = this.#modality.set(here ? (open ? 'modal' : 'leaving') : 'away', raise);
    if (open) {
      this.#fit();
      this.sizing.follow();
    }
    return raised;
  }

  play(move: Move): void {
    const from = this.#end;
    const to = (this.#end = this.open ? 1 : 0);
    if (from === to) return;
    const flight = this.passage?.flight;
    if (!to) this.sizing.leave();
    else if (flight) this.sizing.go();
    if (flight && move.animate) return flight.play(to);
    flight?.finish();
    this.#launch(from, move)?.begin(to);
  }

  remove(): void {
    this.#hiding.disconnect();
    this.#modality.set('away');
    this.sizing.height.stop();
    this.element.remove();
  }

  loosen(transition?: string): ScreenTransition | undefined {
    const passage = this.#launch(1, { animate: true, transition });
    passage?.begin();
    return passage;
  }

  request(stay: boolean): void {
    this.#scene.request(stay ? this.#deck.top! : this.#view, stay);
  }

  #launch(from: End, move: Move): ScreenTransition | undefined {
    const back = this.beneath!;
    const air = this.sizing.height.element;
    air.style.setProperty('--_gap', `${this.gap}px`);
    // A cover's transition moves the deck beneath it. A sheet's leaves that to the backdrop.
    const lower = this.kind === 'cover' && back.body?.frame.closest<HTMLElement>('.deck');
    const surfaces = { front: this.#face, back: lower || document.createElement('div') };
    const extras: Track[] = [[this.#backdrop, { opacity: [0, 1] }]];
    return launch(
      this.#scene,
      { owner: this, front: this.#view, back, from, surfaces, air, extras },
      move,
    );
  }

  #fit(): void {
    const { box } = this.#modality;
    const { height } = this.sizing;
    const covers = this.#view.destination?.presentation === 'cover';
    this.kind = covers ? 'cover' : box.width >= WIDE ? 'card' : 'sheet';
    for (const kind of ['card', 'cover']) this.element.classList.toggle(kind, kind === this.kind);
    height.floats = this.kind === 'card';
    if (box.height === height.room || !this.open) return;
    height.room = box.height;
    height.stop();
  }
}
