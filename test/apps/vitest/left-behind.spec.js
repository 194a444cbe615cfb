// jsdom empties the page as Vitest removes it. An error from that would fail the run.
import { screen } from '@testing-library/dom';
import { settled } from 'nav-stack-elements/testing.js';
import { afterAll, expect, it } from 'vitest';
import { tabs } from './app.js';

async function openSheet() {
  document.body.innerHTML = tabs('history="hash" persist="tabs" scroller="document"');
  await settled();
  await document
    .querySelector('nav-stack')
    .push([{ name: 'trip', params: { id: 'oslo' } }, { name: 'sheet' }]);
}

it('opens the sheet that this file leaves on the page', async () => {
  await openSheet();
  expect(screen.getByRole('heading').textContent).toBe('In the sheet');
});

// After the clean-up that follows each test.
afterAll(openSheet);
