// Below the limits, cost must grow no faster than the input. Past them, the refusal must be quick.
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { standard, variant } from '../contenders.js';
import { interleave } from '../phone.js';
import { atMost, kB, median, ratio, spread, table } from '../report.js';

/** Ten times the input may cost this much more: what is linear gives 10, and quadratic 100. */
const LINEAR = 20;

async function importParsers(source) {
  const modules = [
    'model/navigator',
    'features/routes/patterns',
    'features/sheets/detents',
    'core/placeholders',
  ];
  const contents = modules.map((name) => `export * from './${name}.ts';`).join('');
  const stdin = { contents, resolveDir: source };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

const entries = (length) => Array.from({ length }, (_, id) => ({ name: 'stops', params: { id } }));
/** About that many bytes of different words. */
const words = (bytes, word) => Array.from({ length: bytes / 20 }, (_, at) => word(1e7 + at));

/** Each has its smaller size, and makes from a size the call to time. */
function inputsFor({ createNavigator, fromAddress, toAddress, splitDetents, fillText }) {
  const navigate = (method, input) => () => {
    const navigator = createNavigator();
    void navigator[method](input);
    return navigator;
  };
  const routes = [{ name: 'stops', route: '/stops' }];
  const nest = (depth) => Array.from({ length: depth }).reduce((inner) => ({ inner }), {});
  const on = (input, call) => () => call(input);
  const pair = (id) => [`k${id}`, `v ${id}`];
  return {
    allowed: {
      '`restore`, 100 entries': [100, (n) => navigate('restore', { version: 1, path: entries(n) })],
      '`setPath`, 100 entries': [100, (n) => navigate('setPath', entries(n))],
      'Reading an address, 100 kB': [
        1e5,
        (n) =>
          on(`/stops?${words(n, (id) => `k${id}=v${id}`).join('&')}`, (text) =>
            fromAddress(routes, text),
          ),
      ],
      'Writing an address, 100 kB': [
        1e5,
        (n) => on(Object.fromEntries(words(n, pair)), (params) => toAddress('/stops', params)),
      ],
      'Splitting `detents`, 100 kB': [
        1e5,
        (n) => on(words(n, (id) => `${id}.${id}px`).join(' '), (text) => splitDetents(text)),
      ],
      'Filling a template, 100 kB': [
        1e5,
        (n) =>
          on(words(n, (id) => `${id}{{params.a}}`).join(''), (text) =>
            fillText(text, { params: { a: 1 } }),
          ),
      ],
    },
    refused: {
      '`push` of 1,000,000 entries': navigate('push', entries(1e6)),
      '`restore` of 1,000,000 entries': navigate('restore', { version: 1, path: entries(1e6) }),
      '`restore` of 50 MB': navigate('restore', {
        version: 1,
        path: [{ name: 'stops', params: { text: 'x'.repeat(5e7) } }],
      }),
      'Params nested 10,000 deep': navigate('push', { name: 'stops', params: nest(1e4) }),
    },
  };
}

/** One short call would mostly fall between two garbage collections, so a sample is several. */
function timeOf(call, calls = 1) {
  const times = Array.from({ length: 9 }, () => {
    const start = process.cpuUsage();
    for (let done = 0; done < calls; done++) call();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000 / calls;
  });
  return median(times.slice(4));
}

/** The heap that a call's result holds on to. A sample is too low if earlier work is freed during it. */
function heapOf(call) {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const used = () => (collect(), getHeapStatistics().used_heap_size);
  const sample = () => {
    const before = used();
    const results = Array.from({ length: 5 }, call);
    return (used() - before) / results.length;
  };
  return median(Array.from({ length: 5 }, sample));
}

function refusal(call) {
  try {
    call();
  } catch (error) {
    if (error instanceof RangeError && /the limit is/.test(error.message)) return;
    throw error;
  }
  throw new Error('An input past the limits was accepted.');
}

async function restore(path, expected) {
  const { stack } = window;
  stack.addEventListener('nav-error', (event) => event.preventDefault());
  await stack.restore({ version: 1, path });
  await stack.settled;
  await window.bench.frame();
  return stack.screens.length === expected + 1;
}

async function inStack(lab, name, pathOf, expected) {
  const pair = [100, 1000].map((length) => variant(standard, { length }));
  const results = await interleave(
    lab,
    pair,
    { settings: { rows: 1 }, rounds: 3 },
    async (phone) => {
      const { length } = phone.contender.settings;
      const show = async (path, screens) =>
        phone.check(
          await phone.page.evaluate(restore, path, screens),
          `${name}: the wrong screens`,
        );
      const { total } = await phone.cost(() => show(pathOf(length), expected(length)));
      await show([], 0);
      return total;
    },
  );
  return [name, ...pair.map((one) => results.get(one))];
}

export async function growth(lab) {
  const { allowed, refused } = inputsFor(await importParsers(lab.source));
  const parsers = Object.entries(allowed).map(([name, [size, prepare]]) => {
    // The larger goes first, so that the smaller is timed on code that is just as warm.
    const calls = [size * 10, size].map(prepare);
    const times = [timeOf(calls[0], 3), timeOf(calls[1], 30)];
    return [name, times.reverse(), calls.map(heapOf).reverse()];
  });
  const grows = ([small, large]) => large / small;
  table(
    'In Node: CPU time and the heap that the result holds, at one size and at ten times that',
    ['', 'ms', 'At 10×', 'Ratio', 'Heap', 'At 10×', 'Ratio'],
    parsers.map(([name, times, heaps]) => [
      name,
      ...times.map((time) => time.toFixed(2)),
      ratio(grows(times)),
      ...heaps.map(kB),
      ratio(grows(heaps)),
    ]),
  );
  table(
    'In Node: the CPU time to refuse',
    ['', 'ms'],
    Object.entries(refused).map(([name, call]) => [name, timeOf(() => refusal(call)).toFixed(2)]),
  );

  const stacks = [
    await inStack(lab, 'Showing a restored path', entries, (length) => length),
    await inStack(
      lab,
      'Rolling back an unknown entry at its bottom',
      (length) => [{ name: 'unknown' }, ...entries(length - 1)],
      () => 0,
    ),
  ];
  const medians = ([, ...sizes]) => sizes.map(median);
  table(
    'In a stack: main-thread CPU time, in ms',
    ['', '100 entries', '1,000 entries', 'Ratio'],
    stacks.map((row) => [row[0], ...row.slice(1).map(spread), ratio(grows(medians(row)))]),
  );
  const worst = Math.max(
    ...[...parsers.flatMap(([, ...both]) => both), ...stacks.map(medians)].map(grows),
  );
  return [atMost('Time or heap for ten times the input, at worst', worst, LINEAR)];
}
