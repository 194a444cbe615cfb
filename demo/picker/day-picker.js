// An ordinary picker: its calendar is a fixed box at the end of <body>.
const WEEKS = 4;
const GAP = 8;
const STEPS = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 };

const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
const spell = (date, options) => date.toLocaleDateString('en-GB', options);
const nameOf = (date) => spell(date, { weekday: 'short', day: 'numeric', month: 'short' });

const days = Array.from({ length: WEEKS * 7 }, (_, index) => {
  const date = new Date();
  date.setDate(date.getDate() + index);
  return date;
});

class DayPicker extends HTMLElement {
  value = nameOf(days[0]);
  #button = create('button', { type: 'button', ariaHasPopup: 'dialog', ariaExpanded: 'false' });
  #calendar;
  #listening;

  connectedCallback() {
    this.#button.textContent = this.value;
    this.#button.onclick = () => (this.#calendar ? this.#close() : this.#open());
    this.append(this.#button);
  }

  disconnectedCallback() {
    this.#close();
  }

  #open() {
    const calendar = create('div', { className: 'calendar', role: 'dialog', ariaLabel: 'Day' });
    const weekdays = days
      .slice(0, 7)
      .map((date) =>
        create('span', { textContent: spell(date, { weekday: 'narrow' }), ariaHidden: 'true' }),
      );
    const buttons = days.map((date) =>
      create('button', {
        textContent: date.getDate(),
        ariaLabel: nameOf(date),
        ariaPressed: nameOf(date) === this.value,
        onclick: () => this.#choose(nameOf(date)),
      }),
    );
    calendar.append(...weekdays, ...buttons);
    document.body.append(calendar);
    const { top, right } = this.#button.getBoundingClientRect();
    calendar.style.top = `${Math.max(top - calendar.offsetHeight - GAP, GAP)}px`;
    calendar.style.left = `${Math.max(right - calendar.offsetWidth, GAP)}px`;
    calendar.querySelector('[aria-pressed=true]').focus();
    calendar.addEventListener('keydown', (event) => {
      if (event.key in STEPS) buttons[buttons.indexOf(event.target) + STEPS[event.key]]?.focus();
      else if (event.key === 'Escape' || event.key === 'Tab') this.#close();
      else return;
      event.preventDefault();
    });

    this.#calendar = calendar;
    this.#button.ariaExpanded = 'true';
    this.#listening = new AbortController();
    const closeIfOutside = ({ target }) => {
      if (!calendar.contains(target) && !this.contains(target)) this.#close();
    };
    document.addEventListener('pointerdown', closeIfOutside, this.#listening);
  }

  #choose(value) {
    this.value = value;
    this.#button.textContent = value;
    this.#close();
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #close() {
    if (this.#calendar?.matches(':focus-within')) this.#button.focus();
    this.#listening?.abort();
    this.#calendar?.remove();
    this.#calendar = undefined;
    this.#button.ariaExpanded = 'false';
  }
}

customElements.define('day-picker', DayPicker);
