import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fromAddress, toAddress } from '../../../dist/features/routes/patterns.js';

const destinations = [
  { name: 'trip', route: '/trips/:id' },
  { name: 'new', route: '/trips/new' },
  { name: 'day', route: '/trips/:id/days/:day', parent: 'trip' },
  { name: 'map', route: 'map/', parent: 'tools' },
  { name: 'tools', parent: 'day' },
  { name: 'café', route: '/café' },
  { name: 'note', route: ' /notes/:id? ' },
  { name: 'about', route: '/:lang?/about' },
  { name: 'files', route: '/files/*path', parent: 'note' },
  { name: 'recent', route: '/files/recent' },
];
const trip = (params) => [{ name: 'trip', params }];

describe('the address of an entry', () => {
  const cases = [
    ['/trips/:id', { id: 'kyoto', day: 2, map: true }, '/trips/kyoto?day=2&map=true'],
    ['/trips/:id', { id: 7, tags: ['a'], none: null }, '/trips/7?tags=%5B%22a%22%5D'],
    ['/trips/:id', { id: 'a b/c' }, '/trips/a%20b%2Fc'],
    ['/trips/:id', { id: '..' }, '/trips/-?id=..'],
    ['/trips/:id', { id: '' }, '/trips/-?id='],
    ['/trips/:id', { id: '\ud800' }, '/trips/-?id=%ud800'],
    ['/trips/:id', {}, undefined],
    ['/trips/:constructor', {}, undefined],
    ['//example.invalid/', {}, '/example.invalid'],
    ['/', {}, '/'],
    ['/notes/:id?', {}, '/notes'],
    ['/notes/:id?', { id: 4 }, '/notes/4'],
    ['/:lang?/notes/:id?', { id: 4 }, '/notes/4'],
    ['/notes/:year?/:month?', { month: 4 }, '/notes?month=4'],
    ['/files/*', {}, '/files'],
    ['/files/*', { rest: 'a b/index.html' }, '/files/a%20b/index.html'],
    ['/files/*path', { path: 'a/../b' }, '/files/-?path=a%2F..%2Fb'],
  ];
  for (const [route, params, address] of cases) {
    it(`is ${address} for ${route} with ${JSON.stringify(params)}`, () =>
      assert.equal(toAddress(route, params), address));
  }
});

describe('the path of an address', () => {
  const cases = [
    ['/', []],
    ['/index.html?utm_source=x#top', []],
    ['/nowhere', undefined],
    ['/trips', undefined],
    ['/trips/%E0%A4%A', undefined],
    ['/trips/new', [{ name: 'new', params: {} }]],
    ['/caf%c3%a9/', [{ name: 'café', params: {} }]],
    ['/trips/a+b?q=c+d=e&off=50%&flag', trip({ id: 'a+b', q: 'c d=e', off: '50%', flag: '' })],
    ['/trips/a?id=b&gclid=1&msclkid=2&utm_medium=3', trip({ id: 'a' })],
    ['/trips/-', trip({ id: '-' })],
    ['/notes', [{ name: 'note', params: {} }]],
    ['/notes/4/index.html', [{ name: 'note', params: { id: '4' } }]],
    ['/notes/4/5', undefined],
    ['/about', [{ name: 'about', params: {} }]],
    ['/fr/about', [{ name: 'about', params: { lang: 'fr' } }]],
    ['/files/recent', [{ name: 'recent', params: {} }]],
    [
      '/files',
      [
        { name: 'note', params: {} },
        { name: 'files', params: { path: '' } },
      ],
    ],
    [
      '/files/a%20b/index.html?id=4',
      [
        { name: 'note', params: { id: '4' } },
        { name: 'files', params: { id: '4', path: 'a b/index.html' } },
      ],
    ],
    [
      '/trips/a/days/2?view=list',
      [...trip({ id: 'a' }), { name: 'day', params: { id: 'a', day: '2', view: 'list' } }],
    ],
    [
      '/map?id=a',
      [...trip({ id: 'a' }), { name: 'tools', params: {} }, { name: 'map', params: { id: 'a' } }],
    ],
  ];
  for (const [address, path] of cases) {
    it(`of ${address} is ${path?.map(({ name }) => name).join(', ') ?? 'unknown'}`, () =>
      assert.deepEqual(fromAddress(destinations, address), path));
  }

  it('is refused when parents make a cycle', () => {
    const cycle = [
      { name: 'a', route: '/a', parent: 'b' },
      { name: 'b', parent: 'c' },
      { name: 'c', parent: 'b' },
    ];
    assert.throws(() => fromAddress(cycle, '/a'), /parent="b" makes a cycle/);
  });
});
