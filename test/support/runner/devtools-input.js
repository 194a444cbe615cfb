const BUTTONS = ['left', 'middle', 'right'];
const BUTTON_BITS = [1, 4, 2];
const MODIFIER_BITS = { Alt: 1, Control: 2, Meta: 4, Shift: 8 };
const TOUCH_TYPES = { down: 'touchStart', move: 'touchMove', up: 'touchEnd' };
const MOUSE_TYPES = { down: 'mousePressed', move: 'mouseMoved', up: 'mouseReleased' };

/** Plays the harness's input steps in Chromium, through the DevTools protocol. */
export class DevToolsInput {
  #keyboard;
  #client;
  #fingers = new Map();
  #button;
  #modifiers = 0;
  #time = 0;

  constructor(page, client) {
    this.#keyboard = page.keyboard;
    this.#client = client;
  }

  /**
   * With an `interval`, events are stamped that many milliseconds apart however long they take to
   * arrive, which gives a flick the same velocity on a slow machine as on a fast one.
   */
  async play(steps, interval) {
    for (const [index, step] of steps.entries()) {
      this.#time = interval && index ? this.#time + interval : Math.max(this.#time, Date.now());
      if (step.device === 'key') await this.#key(step);
      else if (step.device === 'touch') await this.#touch(step);
      else await this.#mouse(step);
    }
  }

  #send(method, event) {
    const timestamp = this.#time / 1000;
    return this.#client.send(method, { ...event, timestamp, modifiers: this.#modifiers });
  }

  #key({ type, key }) {
    const bit = MODIFIER_BITS[key] ?? 0;
    this.#modifiers = type === 'down' ? this.#modifiers | bit : this.#modifiers & ~bit;
    if (key.length > 2 || key < '\x7f') return this.#keyboard[type](key);
    // Puppeteer knows only the keys of a US keyboard.
    if (type === 'down') return this.#keyboard.sendCharacter(key);
  }

  async #touch({ type, id, x, y }) {
    const send = (type, touchPoints) =>
      this.#send('Input.dispatchTouchEvent', { type, touchPoints });
    if (type === 'down' || type === 'move') {
      this.#fingers.set(id, { id, x, y });
      await send(TOUCH_TYPES[type], [...this.#fingers.values()]);
    } else if (type === 'cancel') {
      this.#fingers.clear();
      await send('touchCancel', []);
    } else if (this.#fingers.delete(id)) {
      await send(TOUCH_TYPES.up, [{ id, x, y }]);
    }
  }

  #mouse({ device, type, x, y, button, count = 1 }) {
    if (type !== 'move') this.#button = type === 'down' ? button : undefined;
    const held = this.#button !== undefined;
    return this.#send('Input.dispatchMouseEvent', {
      type: MOUSE_TYPES[type],
      pointerType: device,
      x,
      y,
      button: BUTTONS[type === 'move' ? this.#button : button] ?? 'none',
      buttons: held ? BUTTON_BITS[this.#button] : 0,
      force: held ? 0.5 : 0,
      clickCount: type === 'move' ? 0 : count,
    });
  }
}
