import { focusedElement, isWithin } from '../../dom/tree.js';
import { Pane } from '../../core/pane.js';
import { isModal } from '../../core/destinations.js';
import { focusView } from '../../core/focus.js';
import { guardInput } from '../../core/pane-input.js';
import type { Move, Scene } from '../../core/screen-transitions.js';
import { swipeBack } from '../gestures/swipe-back.js';
import type { ScreenRecord } from '../../core/screen-record.js';

/** A sheet or a cover: a dialog with a deck of its own. */
export interface Layer {
  readonly element: HTMLElement;
  /** Whether it is on the path. */
  open: boolean;
  /** The top screen of what it lies on. */
  beneath: ScreenRecord | undefined;
  /** Follows its destination and its stack. Gives whether it has just gone to the top of the top layer. */
  sync(raise: boolean, depth: number): boolean;
  /** Comes or goes, if `open` has changed. */
  play(move: Move): void;
  remove(): void;
}

export type LayerClass = new (deck: Pane, first: ScreenRecord) => Layer;

/** Cuts a list of views before each sheet and cover. */
export function split(list: readonly ScreenRecord[]): ScreenRecord[][] {
  const groups: ScreenRecord[][] = [];
  for (const view of list) {
    if (!groups[0] || isModal(view.destination)) groups.push([]);
    groups.at(-1)?.push(view);
  }
  return groups;
}

/** The stack's own deck, and the sheets and covers above it. */
export class Layers {
  readonly base: Pane;
  /** By their first views, lowest first. */
  readonly sheets = new Map<ScreenRecord, { layer: Layer; deck: Pane }>();
  readonly #scene: Scene;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.base = this.#deck();
  }

  get decks(): Pane[] {
    return [this.base, ...[...this.sheets.values()].map(({ deck }) => deck)];
  }

  /** `Sheet` is needed only if the list has a sheet or a cover. */
  show(groups: readonly ScreenRecord[][], move: Move, Sheet: LayerClass | undefined): void {
    const { sheets } = this;
    const [base = [], ...upper] = groups;
    const snapshots = !sheets.size && !upper[0] && this.#scene.host.element.engine !== 'flip';
    // Snapshots can paint over a dialog, and Chromium may not make inert what it is capturing.
    if (upper[0]) for (const { flight } of this.base.passages) flight.goLive();
    const old = [...sheets.keys()];
    for (const { layer } of sheets.values()) layer.open = false;
    let inOrder = true;
    for (const [index, group] of upper.entries()) {
      const first = group[0]!;
      let sheet = sheets.get(first);
      if (!sheet) {
        const deck = this.#deck();
        sheet = { deck, layer: new Sheet!(deck, first) };
        this.base.element.parentNode?.append(sheet.layer.element);
        deck.show(group, move);
      }
      inOrder &&= old[index] === first;
      if (!inOrder) sheets.delete(first);
      sheets.set(first, sheet);
      sheet.layer.open = true;
      sheet.layer.beneath = groups[index]!.at(-1);
    }
    this.#order();
    // From the top down, since the first passage is the one that is announced.
    for (const [first, { layer, deck }] of [...sheets].reverse()) {
      deck.show(upper.find(([view]) => view === first) ?? deck.list, move);
      layer.play(move);
    }
    this.base.show(base, move, snapshots);
  }

  /** Removes the sheets that have left, and keeps the others in order. Gives whether focus went with one. */
  sync(): boolean {
    let dropped = false;
    for (const [first, { layer, deck }] of this.sheets) {
      if (layer.open || [...this.#scene.passages].some(({ owner }) => owner === layer)) continue;
      this.sheets.delete(first);
      dropped ||= isWithin(focusedElement(), layer.element);
      for (const { flight } of deck.passages) flight.finish();
      // A screen that is still on the path needs its slot.
      this.base.stage.append(...deck.stage.children);
      layer.remove();
    }
    this.#order();
    return dropped;
  }

  /** The top layer has only one way to order: whatever is above a sheet that enters it enters again. */
  #order(): void {
    const focused = focusedElement();
    let raise = false;
    let depth = 0;
    let robbed: ScreenRecord | false | undefined;
    for (const { layer, deck } of this.sheets.values()) {
      raise = layer.sync(raise, depth) || raise;
      if (!layer.open) continue;
      depth++;
      robbed = raise && deck.top;
    }
    // A dialog that enters takes focus for itself.
    if (!robbed || !this.#scene.host.shown()) return;
    if (robbed.body && isWithin(focused, robbed.body.screen)) robbed.focus = focused;
    focusView(robbed);
  }

  #deck(): Pane {
    const deck = new Pane(this.#scene);
    guardInput(deck);
    swipeBack(deck);
    return deck;
  }
}
