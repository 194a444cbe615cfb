import { standard } from '../contenders.js';
import { interleave } from '../phone.js';
import { atMost, median, ratio, spread, table } from '../report.js';

const COUNT = 2000;
const source = '<matched-source match="#"><div>Trip #</div></matched-source>';
const contenders = Object.entries({
  'Plain anchors': '<a href="/stops?id=#"><div>Trip #</div></a>',
  'Plain anchors, each with a source': `<a href="/stops?id=#">${source}</a>`,
  Links: '<nav-link to="stops" param-id="#"><div>Trip #</div></nav-link>',
  'Links, each with a source': `<nav-link to="stops" param-id="#">${source}</nav-link>`,
}).map(([name, item]) => ({ ...standard, name, item }));

/** From markup to the end of the frame that shows it. */
async function show(markup) {
  document.querySelector('.first').innerHTML = markup;
  await window.bench.frame();
}

const countReady = (list) =>
  [...list.children].filter((link, id) =>
    (link.shadowRoot?.querySelector('a') ?? link).href?.endsWith(`/stops?id=${id}`),
  ).length;

export async function links(lab) {
  const options = { settings: { rows: 0 }, rounds: 15 };
  const results = await interleave(lab, contenders, options, async (phone) => {
    const { page, contender } = phone;
    const markup = Array.from({ length: COUNT }, (_, id) => contender.item.replaceAll('#', id));
    await page.evaluate(show, '');
    await phone.collectGarbage();
    const list = await page.evaluateHandle((items) => items.join(''), markup);
    const { total } = await phone.cost(() => page.evaluate(show, list));
    phone.check((await page.$eval('.first', countReady)) === COUNT, 'not every link has its href');
    return total;
  });
  const share = (contender) => median(results.get(contender)) / median(results.get(contenders[0]));
  table(
    'Main-thread CPU time from the markup of 2,000 links to the frame that shows them',
    ['', 'ms', 'To plain anchors'],
    contenders.map((one) => [one.name, spread(results.get(one)), ratio(share(one))]),
  );
  return [atMost('2,000 links with sources, to plain anchors', share(contenders.at(-1)), 2.5)];
}
