/** A page is about to be fetched, or a form to be sent. Cancel it to stay. */
export class NavRequestEvent extends Event {
  /** Its headers can be changed. */
  readonly request: Request;

  constructor(request: Request) {
    super('nav-request', { bubbles: true, composed: true, cancelable: true });
    this.request = request;
  }
}

/** The server has answered. Cancel it to deal with the answer yourself. */
export class NavResponseEvent extends Event {
  /** Its body is unread. Unless you cancel the event, read a `clone()`. */
  readonly response: Response;

  constructor(response: Response) {
    super('nav-response', { bubbles: true, composed: true, cancelable: true });
    this.response = response;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'nav-request': NavRequestEvent;
    'nav-response': NavResponseEvent;
  }
}
