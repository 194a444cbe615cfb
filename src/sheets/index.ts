import { createPart } from '../dom/part.js';
import type { End } from '../motion/flight.js';
import type { Track } from '../motion/timeline.js';
import type { Deck } from '../screens/deck.js';
import { NavDetentChangeEvent } from '../screens/events.js';
import type { Layer } from '../screens/layers.js';
import { type Move, type Passage, type Scene, launch, transitionOf } from '../screens/passage.js';
import { report } from '../screens/report.js';
import type { View } from '../screens/view.js';
import { parseDetents } from './detents.js';
import { createGrabber } from './grabber.js';
import { Height, type Stop } from './height.js';
import { Modality } from './modality.js';
import { type Draggable, dragSheet } from './sheet-drag.js';
import { sheetStyles } from './sheet.styles.js';

/** From this width of its box, a sheet is a centred card. */
const WIDE = 700;

/** One sheet or cover: it wires a dialog, a height and a deck to its first entry's destination. */
export class Sheet implements Layer, Draggable {
  readonly element: HTMLDialogElement;
  readonly height = new Height();
  open = false;
  kind: Draggable['kind'] = 'sheet';
  readonly #scene: Scene;
  readonly #deck: Deck;
  readonly #view: View;
  #beneath: View | undefined;
  readonly #modality: Modality;
  readonly #backdrop = createPart('div', 'backdrop');
  readonly #face = createPart('div', 'sheet');
  readonly #grabber: HTMLElement;
  #detents = ['large'];
  /** The settings that were last read, so that each fault is reported once. */
  #read = '';
  /** The stops, until something that they depend on changes. */
  #stops: Stop[] | undefined;

  constructor(deck: Deck, view: View) {
    const { host } = (this.#scene = deck.scene);
    this.#deck = deck;
    this.#view = view;
    this.#modality = new Modality(
      () => host.box(),
      () => this.#fit(),
    );
    const dialog = (this.element = this.#modality.dialog);
    this.#grabber = createGrabber(
      () => this.#measure(),
      () => this.height.detent,
      (detent) => this.#go(detent),
    );
    this.#backdrop.className = 'backdrop';
    this.#face.className = 'sheet';
    this.#face.append(deck.element, this.#grabber);
    this.height.element.append(this.#face);
    dialog.append(this.#backdrop, this.height.element);
    const styles = host.element.shadowRoot!.adoptedStyleSheets;
    if (!styles.includes(sheetStyles.styleSheet!)) styles.push(sheetStyles.styleSheet!);
    dragSheet(this, this.#face);
    this.#listen();
  }

  get locked(): boolean {
    return !!this.#view.destination?.dismissDisabled;
  }

  get transition(): unknown {
    return transitionOf(this.#view, this.#scene.host);
  }

  get passage(): Passage | undefined {
    return [...this.#scene.passages].find(({ owner }) => owner === this);
  }

  get gap(): number {
    const { offsetTop, offsetHeight } = this.height.element;
    return this.kind === 'card' ? this.element.offsetHeight - offsetTop - offsetHeight : 0;
  }

  show(open: boolean, beneath: View, move: Move): void {
    const turns = open !== this.open;
    const arrives = !this.#beneath;
    this.open = open;
    this.#beneath = beneath;
    if (!turns) return;
    if (arrives) this.#deck.top?.reveal(true);
    this.sync(false);
    const flight = this.passage?.flight;
    if (flight && move.animate) return flight.play(open ? 1 : 0);
    flight?.finish();
    this.#launch(open ? 0 : 1, move)?.begin(open ? 1 : 0);
  }

  sync(raise: boolean, depth?: number): boolean {
    const { element: dialog, locked } = this;
    const { host } = this.#scene;
    if (depth !== undefined) dialog.style.setProperty('--_depth', `${Math.min(depth, 3)}`);
    dialog.ariaLabel = this.#deck.top?.heading || null;
    if (locked) dialog.setAttribute('closedby', 'none');
    else dialog.removeAttribute('closedby');
    const here = host.element.isConnected && host.shown();
    const raised = this.#modality.set(here ? (this.open ? 'modal' : 'leaving') : 'away', raise);
    if (this.open) this.#followDestination();
    return raised;
  }

  remove(): void {
    this.#modality.set('away');
    this.height.stop();
    this.element.remove();
  }

  /** A card has no edge to rise from, so a drag only dismisses it. */
  stops(): Stop[] {
    const stops = (this.#stops ??= this.#measure());
    return this.kind === 'card'
      ? stops.filter(({ detent }) => detent === this.height.detent)
      : stops;
  }

  settle(stop: Stop, speed?: number): void {
    const { destination } = this.#view;
    const changed = stop.detent !== this.height.detent;
    this.height.go(stop, speed);
    if (changed && this.kind === 'card') this.height.stop();
    this.#describe(stop);
    if (!changed || !destination) return;
    destination.detent = stop.detent;
    destination.element.dispatchEvent(new NavDetentChangeEvent(stop.detent));
  }

  loosen(transition?: string): Passage | undefined {
    const passage = this.#launch(1, { animate: true, transition });
    passage?.begin();
    return passage;
  }

  request(stay: boolean): void {
    this.#scene.request(this.#view, stay);
  }

  #launch(from: End, move: Move): Passage | undefined {
    const back = this.#beneath!;
    const air = this.height.element;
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

  #measure(): Stop[] {
    return this.height.stops(this.#detents, this.#deck.top?.body?.screen);
  }

  #go(detent: string): void {
    const stop = this.#measure().find((other) => other.detent === detent);
    if (stop && detent !== this.height.detent) this.settle(stop);
  }

  #describe({ height }: Stop): void {
    this.#grabber.ariaValueNow = `${Math.round((100 * height) / this.height.room) || 0}`;
  }

  #fit(): void {
    const { box } = this.#modality;
    const { classList } = this.element;
    const covers = this.#view.destination?.presentation === 'cover';
    this.kind = covers ? 'cover' : box.width >= WIDE ? 'card' : 'sheet';
    for (const kind of ['card', 'cover']) classList.toggle(kind, kind === this.kind);
    const resized = box.height !== this.height.room;
    this.height.room = box.height;
    if (resized && this.open) this.height.stop();
  }

  #followDestination(): void {
    const { destination, entry } = this.#view;
    const { detents, detent, presentation, grabberLabel } = destination ?? {};
    const { height } = this;
    this.#grabber.ariaLabel = grabberLabel || 'Sheet height';
    const settings = JSON.stringify([detents, detent, presentation]);
    if (!destination || settings === this.#read) return;
    const first = !this.#read;
    const refuse = (problem: string): void =>
      report(this.#scene.host.element, problem, entry, destination.element);
    const covers = presentation === 'cover';
    const same = this.#read.startsWith(JSON.stringify([detents]).slice(0, -1));
    this.#detents = parseDetents(covers ? '' : detents, same ? () => {} : refuse);
    this.#grabber.hidden = !this.#detents[1];
    const known = this.#detents.includes(detent!);
    if (detent && !known && !covers && (first || same))
      refuse(`detent "${detent}" is not one of ${this.#detents.join(', ')}`);
    const wanted = known
      ? detent!
      : this.#detents.includes(height.detent) && !first
        ? height.detent
        : this.#detents[0]!;
    this.#read = JSON.stringify([
      detents,
      covers ? detent : (destination.detent = wanted),
      presentation,
    ]);
    this.#fit();
    if (!first) return this.#go(wanted);
    height.detent = wanted;
    height.rest();
    if (this.#detents[1]) this.#describe({ detent: wanted, height: height.showing });
  }

  #listen(): void {
    const { element: dialog } = this;
    const close = (event: Event): void => {
      event.preventDefault();
      // One close request can reach a whole group of dialogs, but is meant for the top one.
      const onTop = this.#scene.host.element.navigator.top?.key === this.#deck.top?.entry?.key;
      if (!this.locked && (onTop || event.type !== 'cancel')) this.request(false);
    };
    dialog.addEventListener('cancel', close);
    dialog.addEventListener('close', () => this.#scene.refresh());
    dialog.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
      const nearest = event.composedPath().find((node) => node instanceof HTMLDialogElement);
      const popovers =
        this.#deck.top?.body?.screen.querySelectorAll<HTMLElement>('[popover]') ?? [];
      const taken = [...popovers].some(
        (one) => one.popover === 'auto' && one.matches(':popover-open'),
      );
      if (nearest === dialog && !taken) close(event);
    });
    // The second tap of a double tap on the link lands on the backdrop, and a drag can end on it.
    let pressed: EventTarget | null;
    dialog.addEventListener('pointerdown', (event) => {
      pressed = event.target;
      this.#stops = undefined;
    });
    dialog.addEventListener('click', (event) => {
      const outside = event.target === this.#backdrop || event.target === dialog;
      const early = event.detail > 1 || (this.passage?.flight.timeline.now.progress ?? 1) < 0.8;
      if (
        outside &&
        this.kind !== 'cover' &&
        !early &&
        (!event.isTrusted || pressed === event.target)
      )
        close(event);
    });
  }
}
