/** Another tab has been selected, by the user, by code or by the URL. */
export class NavTabChangeEvent extends Event {
  /** The name of the tab that was selected before. */
  readonly from: string;
  /** The name of the tab that is selected now. */
  readonly to: string;

  constructor(from: string, to: string) {
    super('nav-tab-change');
    this.from = from;
    this.to = to;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'nav-tab-change': NavTabChangeEvent;
  }
}
