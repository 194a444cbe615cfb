import { expect } from '@open-wc/testing';
import { scrollerOf } from '../../support/browser/scroller.js';
import { letter, stackMarkup, tabsMarkup, trip, visit } from '../history/site.js';

const markup = stackMarkup('persist="trips" transition="none"');
const saved = (data) => JSON.stringify({ version: 1, ...data });
const nested = (depth) => (depth ? { a: nested(depth - 1) } : {});
const storedNames = () =>
  JSON.parse(sessionStorage.getItem('trips'))
    .path.map(({ name }) => name)
    .join();
const messagesOf = (site) => site.takeErrors().map(({ message }) => message);

function fill(storage) {
  for (let size = 2 ** 20, key = 0; size >= 1; key++) {
    try {
      storage.setItem(key, 'x'.repeat(size));
    } catch {
      size /= 4;
    }
  }
}

afterEach(() => {
  document.querySelector('iframe')?.remove();
  sessionStorage.clear();
});

describe('stored data that is bad', () => {
  const cases = {
    'cut short': [saved({ path: [trip('a')] }).slice(0, -5), [], 'in sessionStorage: '],
    'not an object': ['null', [], 'the data must be an object, not null'],
    'of a newer version': [saved({ version: 2, path: [trip('a')] }), [], 'must be 1, not 2'],
    oversized: [saved({ path: [trip('é'.repeat(2 ** 19))] }), [], 'too many bytes'],
    'damaged in one entry': [saved({ path: [trip('a'), {}, trip('b')] }), ['trip:a'], 'name'],
    'nested too deep': [
      saved({ path: [trip('a'), { name: 'note', params: nested(40) }] }),
      ['trip:a'],
      'too deep',
    ],
    'for a destination that is gone': [
      saved({ path: [trip('a'), { name: 'gone' }, trip('b')] }),
      ['trip:a'],
      'gone',
    ],
    'for a root that is gone': [saved({ root: { name: 'gone' }, path: [] }), [], 'gone'],
  };

  for (const [what, [text, path, cause]] of Object.entries(cases)) {
    it(`is reported when ${what}, and kept until the user moves`, async () => {
      sessionStorage.setItem('trips', text);
      const site = await visit('/', { markup });
      for (const load of ['first', 'second']) {
        if (load === 'second') await site.reload();
        const messages = messagesOf(site);
        expect(messages, `errors of the ${load} load`).to.have.length(1);
        expect(messages[0]).to.include('<nav-stack>').and.include(cause);
        expect(site.path).to.eql(path);
        expect(sessionStorage.getItem('trips') === text, 'the data is untouched').to.equal(true);
      }
      await site.stack.push('note');
      await site.reload();
      expect(site.path).to.eql([...path, 'note']);
    });
  }

  it('is kept when the loader of a restored screen fails', async () => {
    const text = saved({ path: [trip('a'), { name: 'note' }] });
    sessionStorage.setItem('trips', text);
    const setup = ({ document }) => {
      document.querySelector('[name=note]').loader = () => Promise.reject(new Error('offline'));
    };
    const site = await visit('/', { markup, setup });
    await site.sees('/', 'trip:a');
    expect(messagesOf(site).join()).to.include('offline');
    expect(sessionStorage.getItem('trips')).to.equal(text);
  });

  it('keeps the other tabs when one is gone', async () => {
    const others = [{ tab: 'mail', path: [letter('1')] }];
    sessionStorage.setItem('trips', saved({ tab: 'shop', path: [trip('a')], others }));
    const site = await visit('/', { markup: tabsMarkup('persist="trips"') });
    expect(messagesOf(site).join()).to.include('must be one that exists, not "shop"');
    expect(site.stackOf('mail').path).to.have.length(1);
    expect(site.stackOf('travel').path).to.have.length(0);
  });

  it('can supply no prototype, model or scroll position that is no number', async () => {
    const entry = '{"name":"note","model":1,"params":{"__proto__":{"polluted":1}}}';
    sessionStorage.setItem('trips', `{"version":1,"path":[${entry}],"scrolls":[7,["x",1e999]]}`);
    const site = await visit('/', { markup });
    const { params, model } = site.stack.top;
    expect(Object.keys(params)).to.eql(['__proto__']);
    expect(params.polluted ?? site.window.Object.prototype.polluted ?? model).to.equal(undefined);
    expect(scrollerOf(site.stack.screens[1]).scrollTop).to.equal(0);
  });
});

describe('a stack that returns to the page', () => {
  async function putBack(site, meanwhile) {
    const { stack } = site;
    stack.remove();
    await stack.updateComplete;
    meanwhile?.(stack);
    site.window.document.body.append(stack);
    await stack.updateComplete;
    await stack.settled;
  }

  it('stores what is left, if it cannot show all that it had stored itself', async () => {
    const site = await visit('/', { markup });
    await site.stack.push([trip('a'), 'note']);
    expect(storedNames()).to.equal('trip,note');
    await putBack(site, (stack) => {
      void stack.pop();
      stack.querySelector('[name=note]').remove();
    });
    await site.sees('/', 'trip:a');
    expect(messagesOf(site).join()).to.include('note');
    expect(storedNames()).to.equal('trip');
  });

  const foreign = {
    'of a newer version': saved({ version: 2, path: [trip('b')] }),
    'for a destination that is gone': saved({ path: [trip('b'), { name: 'gone' }] }),
  };
  for (const [what, text] of Object.entries(foreign)) {
    it(`keeps data ${what} that the page opened with`, async () => {
      sessionStorage.setItem('trips', text);
      const site = await visit('/', { markup });
      await putBack(site);
      expect(messagesOf(site)).to.have.length(2);
      expect(sessionStorage.getItem('trips')).to.equal(text);
    });

    it(`keeps data ${what} that was stored while it was away`, async () => {
      const site = await visit('/', { markup });
      await site.stack.push(trip('a'));
      await putBack(site, () => sessionStorage.setItem('trips', text));
      expect(messagesOf(site)).to.have.length(1);
      expect(sessionStorage.getItem('trips')).to.equal(text);
    });
  }
});

describe('storage that fails', () => {
  it('is reported once when full, and used again when there is room', async () => {
    const site = await visit('/', { markup });
    fill(site.window.sessionStorage);
    await site.stack.push(trip('a'));
    await site.stack.push(trip('b'));
    const messages = messagesOf(site);
    expect(messages).to.have.length(1);
    expect(messages[0]).to.match(/persist="trips" in sessionStorage: .*quota/i);
    site.window.sessionStorage.clear();
    await site.reload();
    expect(site.path).to.eql(['trip:a', 'trip:b']);
  });

  it('is reported once when blocked, and the stack works', async () => {
    // What a browser does when the user blocks site data. No driver can change that setting.
    const early = (window) =>
      Object.defineProperty(window, 'sessionStorage', {
        get() {
          throw new window.DOMException('Access is denied', 'SecurityError');
        },
      });
    const site = await visit('/', { markup, early });
    expect(await site.stack.push(trip('a'))).to.equal(true);
    expect(messagesOf(site)).to.eql([
      '<nav-stack>: persist="trips" in sessionStorage: Access is denied',
    ]);
  });

  it('keeps the last good data when the path has grown past the limit', async () => {
    const site = await visit('/', { markup });
    await site.stack.push(trip('a'));
    await site.stack.push({ name: 'note', params: { text: 'x'.repeat(2 ** 20) } });
    expect(site.takeErrors().map(({ name }) => name)).to.eql(['RangeError']);
    await site.reload();
    expect(site.path).to.eql(['trip:a']);
  });
});
