import 'nav-stack-elements';

const tabs = document.querySelector('nav-tabs');
const unread = document.querySelector('#unread');

unread.addEventListener('change', () => {
  unread.closest('nav-tab').badge = unread.querySelectorAll(':checked').length || '';
});

document.querySelector('#jump').addEventListener('click', () => tabs.select('bars', ['toolbar']));

tabs.addEventListener('click', ({ target }) => {
  const star = target.closest('.star');
  if (star) star.ariaPressed = star.ariaPressed === 'false';
});

/** Something long to scroll. */
class ZoneList extends HTMLElement {
  connectedCallback() {
    const zones = Intl.supportedValuesOf('timeZone').filter((zone) => zone.startsWith('Europe/'));
    this.replaceChildren(
      ...zones.map((timeZone) => {
        const row = document.createElement('p');
        const time = document.createElement('time');
        time.append(new Date().toLocaleTimeString('en-GB', { timeZone, timeStyle: 'short' }));
        row.append(timeZone.split('/')[1].replaceAll('_', ' '), time);
        return row;
      }),
    );
  }
}
customElements.define('zone-list', ZoneList);
