import { expect, oneEvent } from '@open-wc/testing';
import { click, until } from '../../support/browser/input.js';
import { names, record, renderedScreens, topScreen } from '../../support/browser/stack.js';
import { ERROR, PENDING, loading } from './loading.js';

/** Waits until a load that starts now shows its pending template. Any earlier one is slow by then. */
async function loadHasBecomeSlow() {
  const { stack, push } = await loading(PENDING);
  const shown = oneEvent(stack, 'nav-transition-end');
  await push();
  await shown;
  stack.remove();
}

describe('a loader', () => {
  it('leaves the old screen live and painting until it has its data', async () => {
    const { stack, push } = await loading();
    const { done, resolve, entry } = await push();
    await loadHasBecomeSlow();
    await click(stack.querySelector('button'));
    expect(document.activeElement.textContent).to.equal('Live');
    expect(renderedScreens(stack).map(({ heading }) => heading)).to.eql(['Root']);
    resolve({ title: 'Kyoto' });
    expect(await done).to.be.true;
    expect(topScreen(stack)).to.deep.include({
      heading: 'Kyoto',
      textContent: 'Kyoto',
      data: { title: 'Kyoto' },
      entry,
    });
  });

  it('shows the pending template while it is slow, and settles only with the data', async () => {
    const { stack, push } = await loading(PENDING);
    const ends = record(stack, 'nav-transition-end');
    const { done, resolve } = await push();
    let settled = false;
    done.then(() => (settled = true));
    await until(
      () =>
        renderedScreens(stack)
          .map((screen) => screen.textContent)
          .join() === 'Loading 1',
    );
    await until(() => ends.length);
    expect(settled).to.be.false;
    resolve({ title: 'Kyoto' });
    expect(await done).to.be.true;
    expect(topScreen(stack).textContent).to.equal('Kyoto');
  });

  it('shows the error template when it fails', async () => {
    const { stack, push, errors } = await loading(ERROR);
    const { done, reject } = await push();
    reject(new Error('<offline>'));
    expect(await done).to.be.true;
    expect(topScreen(stack).textContent).to.equal('Sorry: <offline>');
    expect(errors).to.eql(['<nav-destination name="a">: <offline>']);
  });

  for (const templates of ['', PENDING]) {
    it(`takes the entry back when it fails ${templates ? 'after' : 'with no'} pending template`, async () => {
      const { stack, push, errors } = await loading(templates);
      const { done, reject } = await push();
      if (templates) await until(() => stack.screens.length === 2);
      reject(new Error('offline'));
      expect(await done).to.be.false;
      expect([names(stack), errors.length]).to.eql([[], 1]);
      expect(stack.querySelectorAll('nav-screen')).to.have.length(1);
    });

    it(`is aborted by leaving ${templates ? 'its pending screen' : 'early'}, and its late answer never shows`, async () => {
      const { stack, push, errors } = await loading(templates);
      const first = await push(1);
      if (templates) await until(() => stack.screens.length === 2);
      await stack.pop();
      await first.done;
      expect(first.signal.aborted).to.be.true;
      const second = await push(2);
      second.resolve({ title: 'Second' });
      first.resolve({ title: 'First' });
      await second.done;
      expect(stack.textContent).to.include('Second').and.not.include('First');
      expect(errors).to.eql([]);
    });
  }

  it('is aborted when the stack is removed, and starts again when that is back', async () => {
    const { stack, push, loads } = await loading();
    const { done, signal } = await push();
    const { parentElement } = stack;
    stack.remove();
    await done;
    await until(() => signal.aborted);
    parentElement.append(stack);
    (await until(() => loads[1])).resolve({ title: 'Back' });
    await stack.settled;
    expect(topScreen(stack).textContent).to.equal('Back');
  });
});
