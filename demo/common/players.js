// Wires the player switch to the page's stack, and says which player really played.
const PLAYERS = { 'view-transition': 'View Transitions', flip: 'FLIP' };

const stack = document.querySelector('nav-stack');

for (const choice of document.querySelectorAll('[name=engine]')) {
  choice.addEventListener('change', () => (stack.engine = choice.value));
}
stack.addEventListener('nav-transition-end', ({ engine }) => {
  if (!PLAYERS[engine]) return;
  document.querySelector('#played').textContent = `The last move was played by ${PLAYERS[engine]}.`;
});
