import 'nav-stack-elements';
import './day-picker.js';

const stack = document.querySelector('nav-stack');

function toast(text) {
  const message = Object.assign(document.createElement('p'), { textContent: text });
  message.addEventListener('animationend', () => message.remove());
  document.querySelector('#toasts').replaceChildren(message);
}

stack.addEventListener('change', ({ target }) => {
  if (target.matches('day-picker')) toast(`There are free tables on ${target.value}`);
});

let booking;
stack.addEventListener('submit', ({ target }) => {
  booking = `${target.querySelector('day-picker').value}, table for ${target.guests.value}`;
});

document.querySelector('#book').addEventListener('click', async () => {
  if ((await stack.pushForResult('book')) !== 'book') return;
  const row = Object.assign(document.createElement('li'), { textContent: booking });
  document.querySelector('#bookings').append(row);
});
