// What sheets share with drawers and popovers. Sheets fetch those, so neither can import the other.
import type { ScreenRecord, ScreenTransition, StackHandle } from '../../core/index.js';
import { privateKey, shared } from '../../dom/shared.js';
import type { DragClaim } from '../gestures/index.js';

/** A sheet, as its presenter sees it. */
export interface Panel {
  /** The dialog. It fills the box that the stack's sheets cover. */
  readonly element: HTMLElement;
  /** Where the panel is at rest. */
  readonly container: HTMLElement;
  /** The panel itself, which its transition moves. */
  readonly face: HTMLElement;
  /** The screen whose destination presents it. */
  readonly first: ScreenRecord;
  /** The top screen of what it lies on. */
  readonly beneath: ScreenRecord | undefined;
  readonly isOpen: boolean;
  readonly isLocked: boolean;
  /** Its transition in or out, if that is running. */
  readonly transition: ScreenTransition | undefined;
  /** Starts its way out, held at the beginning. */
  startClosing(transition?: string): ScreenTransition | undefined;
  finishGesture(stays: boolean, release?: () => void): void;
}

/** Gives a sheet another place, transition and drag. Its path, focus and modality stay a sheet's. */
export interface Presenter {
  /** Its one height, in place of the destination's detents. */
  readonly detent: string;
  /** The name of its default transition. */
  readonly transition: string;
  /** Whether it stands clear of the edges, as a card does. */
  readonly floats: boolean;
  /** Pending until the panel is in its place, and can be measured. */
  readonly placing?: Promise<unknown> | undefined;
  /** Called whenever the box or the destination may have changed. Returns false to be a sheet for now. */
  fit(isWide: boolean): boolean;
  readonly claimDrag?: DragClaim;
  /** Undoes all that it has done to the panel. */
  remove(): void;
}

export type PresenterClass = new (stack: StackHandle, panel: Panel) => Presenter;

/** Those that have been loaded, by the `presentation` that they are for. */
export const presenters = shared(
  privateKey('presenters'),
  new Map<string | undefined, PresenterClass>(),
);
