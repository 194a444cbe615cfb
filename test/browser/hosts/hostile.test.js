import { expect } from '@open-wc/testing';
import { earlierLoadsDone, updatesComplete } from '../../support/browser/signals.js';
import { BASE, KEY, stackMarkup, visit } from '../history/site.js';

const RUN = 'ran.push(1)';
const VALUES = [
  `<img src=x onerror="${RUN}">`,
  `"><script>${RUN}</script>`,
  `javascript:${RUN}`,
  ` JaVa\tScript:${RUN}`,
  `data:text/html,<script>parent.${RUN}</script>`,
  '{{params.constructor.constructor}}',
];
const POLLUTING = '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}';

const ECHO = `
  <nav-destination name="echo" route="/echo" heading="{{params.v}}{{data.v}}">
    <template>
      <nav-bar></nav-bar>
      <p title="{{params.v}}{{data.v}}">{{params.v}}{{data.v}}</p>
      <a href="{{params.v}}{{data.v}}">Anchor</a>
      <nav-link href="{{params.v}}{{data.v}}">Link</nav-link>
      <nav-link to="trip" param-id="{{params.v}}{{data.v}}">Trip</nav-link>
      <iframe src="{{params.v}}{{data.v}}" sandbox></iframe>
    </template>
  </nav-destination>`;

const markup = stackMarkup(
  `history="path" base="${BASE}" persist="hostile" transition="none"`,
  ECHO,
);
const saved = (v) =>
  `{"version":1,"tab":"","path":[{"name":"echo","params":{"v":${JSON.stringify(v)},${POLLUTING.slice(1)}}],${POLLUTING.slice(1)}`;
const open = (address, early) =>
  visit(address, { markup, early: (window) => ((window.ran = []), early?.(window)) });

/** Each way in which a value that nobody checked reaches a screen. */
const WAYS = {
  'a URL': (v) => open(`/echo?v=${encodeURIComponent(v)}&__proto__=x&__proto__[polluted]=1`),
  storage: (v) => open('/', ({ sessionStorage }) => sessionStorage.setItem('hostile', saved(v))),
  'history.state': (v) =>
    open('/echo', (window) =>
      window.history.replaceState({ [KEY]: { ...JSON.parse(saved(v)), address: '/echo' } }, ''),
    ),
  async 'a loader'(v) {
    const site = await open('/');
    site.find('[name=echo]').loader = async () =>
      Object.assign(site.window.JSON.parse(POLLUTING), { v });
    await site.stack.push('echo');
    return site;
  },
};

describe('a hostile value', () => {
  afterEach(() => sessionStorage.removeItem('hostile'));

  for (const [way, arrive] of Object.entries(WAYS)) {
    it(`from ${way} stays text, and no link or prototype takes it`, async function () {
      this.timeout(120_000);
      for (const value of VALUES) {
        const site = await arrive(value);
        const { window } = site;
        const screen = site.stack.screens.at(-1);
        await updatesComplete(screen);
        await earlierLoadsDone(window.document.body);
        const text = screen.querySelector('p');
        expect([text.textContent, text.title, screen.heading]).to.eql([value, value, value]);
        expect(screen.querySelectorAll('img, script').length).to.equal(0);
        const links = Array.from(screen.querySelectorAll('nav-link'), ({ shadowRoot }) =>
          shadowRoot.querySelector('a'),
        );
        const urls = [screen.querySelector('a'), ...links].map(({ href }) => href);
        for (const url of [...urls, screen.querySelector('iframe').src]) {
          if (url) expect(new URL(url).origin).to.equal(location.origin);
        }
        expect(window.Object.prototype.polluted).to.equal(undefined);
        expect(window.ran.length).to.equal(0);
        for (const { message } of site.takeErrors())
          expect(message).to.match(/^<nav-.*it could run$/);
        site.frame.remove();
        sessionStorage.removeItem('hostile');
      }
    });
  }
});
