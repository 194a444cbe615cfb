import { expect, fixture } from '@open-wc/testing';
import { press, until } from '../../support/browser/input.js';
import { updatesComplete } from '../../support/browser/signals.js';
import { shortenTransitions } from '../../support/browser/stack.js';
import { BASE, tabsMarkup, visit } from '../history/site.js';
import { mount, names, tab } from './app.js';

shortenTransitions();

const shared = (name, attributes = '') =>
  `<nav-destination name="${name}" heading="Shared" ${attributes}><template>Shared {{params.id}}</template></nav-destination>`;
const withLink = (name) =>
  tab(name).replace('<input', '<nav-link to="person" param-id="7">Person</nav-link> $&');
const text = (stack) => stack.screens.at(-1).textContent;

describe('a destination directly in the tabs', () => {
  it('opens in whichever tab has the link, as a screen of its own in each', async () => {
    const { tabs, stacks, errors } = await mount(
      '',
      withLink('a') + shared('person') + withLink('b'),
    );
    for (const [index, name] of ['a', 'b'].entries()) {
      await tabs.select(name);
      stacks[index].querySelector('nav-link').focus();
      await press('Enter');
      await stacks[index].settled;
      expect(tabs.selected).to.equal(name);
    }
    expect([stacks.map(text), errors]).to.eql([['Shared 7', 'Shared 7'], []]);
  });

  it("gives way to a tab's own of the same name", async () => {
    const { stacks } = await mount('', shared('detail') + tab('a'));
    await stacks[0].push('detail');
    expect(text(stacks[0])).to.equal('Detail');
  });

  it('serves a tab that comes later, and can itself come and go', async () => {
    const { tabs, stacks, errors } = await mount('', tab('a'));
    tabs.insertAdjacentHTML('beforeend', shared('person'));
    tabs.insertAdjacentHTML('beforeend', tab('b'));
    await tabs.select('b', ['person']);
    expect(text(tabs.querySelector('[name=b] nav-stack'))).to.equal('Shared ');
    tabs.querySelector('[name=person]').remove();
    await stacks[0].push('person');
    expect(errors).to.eql(['<nav-stack>: no <nav-destination> is named "person"']);
  });

  it('is `presented` in the selected tab, and says whether that has it', async () => {
    const { tabs, stacks } = await mount(
      'selected="b"',
      tab('a') + tab('b') + shared('person', 'presented'),
    );
    const destination = tabs.querySelector('[name=person]');
    await until(() => stacks[1].top);
    expect(stacks.map(names)).to.eql([[], ['person']]);
    await tabs.select('a');
    expect([destination.presented, stacks.map(names)]).to.eql([false, [[], ['person']]]);
    await tabs.select('b');
    expect(destination.presented).to.equal(true);
    destination.presented = false;
    await until(() => !stacks[1].top);
  });

  it('clears `presented` in a tab that has no stack', async () => {
    const { tabs } = await mount('', `<nav-tab name="a">Text</nav-tab>${shared('person')}`);
    const destination = tabs.querySelector('[name=person]');
    destination.presented = true;
    await updatesComplete(tabs);
    await until(() => !destination.presented);
    expect(destination.hasAttribute('presented')).to.equal(false);
  });

  it('is known to a stack around the tabs too', async () => {
    const outer = await fixture(
      `<nav-stack><nav-tabs>${tab('a')}${shared('person')}</nav-tabs></nav-stack>`,
    );
    await outer.push('person');
    expect(text(outer)).to.equal('Shared ');
  });

  it('has one URL, which opens in the selected tab, and a reload keeps the tab', async () => {
    const markup = tabsMarkup(`history="path" base="${BASE}"`).replace(
      '</nav-tabs>',
      `${shared('person', 'route="/people/:id"')}$&`,
    );
    const visitor = await visit('/people/7', { markup });
    await visitor.sees('/people/7', 'person:7');
    expect(visitor.tabs.selected).to.equal('travel');
    await visitor.tabs.select('mail');
    visitor.find('#to-trip').href = `${BASE}/people/8`;
    await visitor.click('#to-trip');
    await visitor.sees('/people/8', 'person:8');
    await visitor.reload();
    await visitor.sees('/people/8', 'person:8');
    expect(visitor.tabs.selected).to.equal('mail');
    expect(visitor.stackOf('travel').top.params.id).to.equal('7');
  });
});
