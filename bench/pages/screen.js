// What all the pages share: the screen, and the way to say that a transition has ended.
export const settings = Object.fromEntries(new URLSearchParams(location.search));

export const titles = (first) =>
  Array.from({ length: settings.rows }, (_, row) => `${first ? 'Trip' : 'Stop'} number ${row + 1}`);

/** With `ids=clashing`, both screens have the same ids. */
const idOf = (first, row) =>
  settings.ids ? ` id="${first || settings.ids === 'clashing' ? 'trip' : 'stop'}-${row}"` : '';

/** `controls` is the library's own markup for Back and Next. */
export const screen = (first, controls) =>
  `<div class="sample ${first ? 'first' : 'pushed'}"><div class="sample-bar">${controls}</div>${titles(
    first,
  )
    .map(
      (title, row) =>
        `<div class="sample-row"${idOf(first, row)}><i></i><span>${title}</span></div>`,
    )
    .join('')}</div>`;

export const rested = () => dispatchEvent(new Event('rested'));

/** For the kit's pages: tells of the stack's transitions, and of the player that played each. */
export function followStack() {
  const stack = (window.stack = document.querySelector('nav-stack'));
  stack.addEventListener('nav-transition-end', (event) => {
    window.played = event.engine;
    rested();
  });
  stack.settled.then(rested);
}

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

window.bench = {
  frame,
  /** Resolves two frames after the next transition's end, so that its clean-up counts too. */
  async rest() {
    await new Promise((resolve) => addEventListener('rested', resolve, { once: true }));
    performance.mark('rested');
    await frame();
    await frame();
  },
};
window.loaded = window.bench.rest();

// The event's own time, however long a busy page has kept it waiting.
addEventListener(
  'pointerup',
  ({ timeStamp }) => performance.mark('release', { startTime: timeStamp }),
  true,
);
