import { expect } from '@open-wc/testing';
import { earlierLoadsDone, updatesComplete } from '../../support/browser/signals.js';
import { destination, errorsOf, mount, topScreen } from '../../support/browser/stack.js';

async function show(template, params, data) {
  const stack = await mount(
    `<nav-destination name="a"><template>${template}</template></nav-destination>`,
  );
  const errors = errorsOf(stack);
  destination(stack, 'a').loader = () => data;
  expect(await stack.push({ name: 'a', params }, { animate: false })).to.be.true;
  return { screen: topScreen(stack), errors };
}

describe('a template', () => {
  afterEach(() => delete window.ran);

  it('is filled in text and attributes, from params and data', async () => {
    const { screen } = await show(
      '<p title="{{ params.a }}!">{{data.x.y}}|{{params.none.deeper}}|{{params.n}}|{{other}}</p>',
      { a: 'A', n: 0 },
      { x: { y: 'Y' } },
    );
    expect(screen.innerHTML).to.equal('<p title="A!">Y||0|{{other}}</p>');
  });

  it('keeps a value as text, and fills it only once', async () => {
    const value = '"><img src=x onerror="ran=1">{{params.b}} $& $1';
    const { screen } = await show('<p title="{{params.a}}">{{params.a}}</p>', { a: value, b: 'B' });
    expect(screen.querySelectorAll('*')).to.have.length(1);
    expect(screen.firstChild).to.include({ title: value, textContent: value });
  });

  it('leaves nested templates alone', async () => {
    const { screen } = await show('<template>{{params.a}}</template>', { a: 'A' });
    expect(screen.firstChild.innerHTML).to.equal('{{params.a}}');
  });

  it('shows nothing of prototypes', async () => {
    const { screen } = await show(
      '{{params.toString}}{{params.constructor.name}}{{data.__proto__.constructor}}',
      {},
      {},
    );
    expect(screen.textContent).to.equal('');
  });

  it('loads an image only once its address is filled', async () => {
    const { screen, errors } = await show('<img src="{{params.a}}">', {
      a: 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
    });
    await screen.firstChild.decode();
    expect([screen.firstChild.naturalWidth, errors]).to.eql([7, []]);
    expect(
      performance.getEntriesByType('resource').filter(({ name }) => name.includes('params.a')),
    ).to.eql([]);
  });

  for (const [name, text, value] of [
    ['x-data', '{ id: {{params.a}} }', '-4.5'],
    ['x-data', `{ half: n / 2, path: '/a', id: '{{params.a}}', again: '{{params.a}}' }`, 'a "b" /'],
    ['@click', 'go("{{params.a}}")', `O'Brien`],
    [':title', '`${count} of {{params.a}}`', `"O'Brien"`],
    ['x-data', `{ ok: (v) => /^a/.test(v), q: '{{params.a}}' }`, 'green tea'],
    ['hx-get', '/notes/{{params.a}}', `'+f()+'`],
    ['data-id', '{{params.a}}', `'+f()+'`],
  ]) {
    it(`fills ${name}="${text}" with ${value}`, async () => {
      const markup = `<p ${name}="${text.replaceAll('"', '&quot;')}"></p>`;
      const { screen, errors } = await show(markup, { a: value });
      const filled = text.replaceAll('{{params.a}}', value);
      expect([screen.firstChild.getAttribute(name), errors]).to.eql([filled, []]);
    });
  }

  const script = 'top.ran=1';
  for (const [template, value] of [
    ['<button onclick="{{params.a}}"></button>', script],
    ['<p style="{{params.a}}"></p>', 'position:fixed'],
    ['<style>{{params.a}}</style>', '*{display:none}'],
    ['<script>"{{params.a}}"</script>', `";${script};"`],
    ['<svg><script>"{{params.a}}"</script></svg>', `";${script};"`],
    ['<script src="{{params.a}}"></script>', `data:,${script}`],
    ['<iframe srcdoc="{{params.a}}"></iframe>', `<script>${script}</script>`],
    ['<iframe src="{{params.a}}"></iframe>', `javascript:${script}`],
    ['<iframe src="{{params.a}}"></iframe>', 'data:text/html,hello'],
    ['<a href="{{params.a}}"></a>', ` \tJava\nScript:${script}`],
    ['<a href="java{{params.a}}"></a>', `script:${script}`],
    ['<nav-link href="{{params.a}}"></nav-link>', `javascript:${script}`],
    ['<form><button formaction="{{params.a}}"></button></form>', `javascript:${script}`],
    ['<svg><a xlink:href="{{params.a}}"></a></svg>', `javascript:${script}`],
    [
      '<svg><a><set attributeName="href" to="{{params.a}}"></set></a></svg>',
      `javascript:${script}`,
    ],
    ['<base href="{{params.a}}">', '/elsewhere/'],
    [`<p x-data="{ id: '{{params.a}}' }"></p>`, `'+f()+'`],
    [`<p x-data="{ id: '{{params.a}}', b: '' }"></p>`, 'end\\'],
    ['<p x-init="open({{params.a}})"></p>', 'f()'],
    ['<p @click="go(`{{params.a}}`)"></p>', '${f()}'],
    ['<p :title="`${ {{params.a}} }`"></p>', 'f()'],
    [`<p x-show="/'/.test(a) || {{params.a}}"></p>`, 'f()'],
    [`<p x-effect="/* it's */ {{params.a}}"></p>`, 'f()'],
    [`<p v-if="'\\'' + {{params.a}}"></p>`, 'f()'],
    [`<p x-html="'{{params.a}}'"></p>`, '<img src=x onerror=f()>'],
    [`<a v-bind:href="'{{params.a}}'"></a>`, 'javascript:f()'],
    [`<p hx-vals='{"id": "{{params.a}}"}'></p>`, '", "admin": "1'],
    ['<p data-hx-vals="{{params.a}}"></p>', 'js:f()'],
    ['<p hx-trigger="click {{params.a}}"></p>', '[f()]'],
    [`<p hx-on:click="go('{{params.a}}')"></p>`, `');f('`],
  ]) {
    it(`refuses to fill ${template} with ${JSON.stringify(value)}`, async () => {
      const { screen, errors } = await show(template, { a: value });
      await updatesComplete(screen);
      await earlierLoadsDone(document.body);
      const written = [...screen.querySelectorAll('*')].flatMap((element) => [
        element.textContent,
        ...[...element.attributes].map((attribute) => attribute.value),
      ]);
      expect(written.filter((text) => text.includes(value))).to.eql([]);
      expect(errors).to.have.length(1);
      expect(errors[0]).to.match(/^<nav-destination name="a">: a value can't go in/);
      expect(window.ran).to.be.undefined;
    });
  }
});
