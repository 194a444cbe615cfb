import { fixture } from '@open-wc/testing';
import '../../../src/index.js';
import { updatesComplete } from '../../support/browser/signals.js';

const icon = '<svg slot="icon" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" /></svg>';

/** A small app with every part in it. `stack` is that of its first tab. */
export async function mount(attributes = '') {
  const page = await fixture(`
    <main lang="en">
      <nav-tabs label="Sections" style="height: 560px; width: 400px" ${attributes}>
        <nav-tab name="trips" label="Trips">
          ${icon}
          <nav-stack>
            <nav-screen heading="All trips">
              <nav-bar display="large"></nav-bar>
              <nav-link to="trip">Kyoto</nav-link>
            </nav-screen>
            <nav-destination name="trip" route="/trip" heading="Kyoto">
              <template>
                <nav-bar>
                  <span slot="title">京都</span>
                  <nav-link slot="trailing" to="edit">Edit</nav-link>
                </nav-bar>
                <p>Four nights.</p>
              </template>
            </nav-destination>
            <nav-destination name="edit" heading="Edit trip" presentation="sheet" detents="medium large">
              <template>
                <nav-bar></nav-bar>
                <p><label>Name <input /></label></p>
                <p><nav-link to="confirm">Delete</nav-link></p>
              </template>
            </nav-destination>
            <nav-destination name="confirm" heading="Delete it?" presentation="sheet" detents="content">
              <template><nav-bar close-label="Cancel"></nav-bar><p>This can't be undone.</p></template>
            </nav-destination>
            <nav-destination name="photos" heading="Photos" presentation="cover">
              <template><nav-bar></nav-bar><p>None yet.</p></template>
            </nav-destination>
          </nav-stack>
        </nav-tab>
        <nav-tab name="inbox" label="Inbox" badge="12">
          ${icon}
          <nav-bar></nav-bar>
          <p style="height: 2000px">Nothing new.</p>
        </nav-tab>
      </nav-tabs>
    </main>`);
  const stack = page.querySelector('nav-stack');
  await updatesComplete(page);
  await stack.settled;
  await updatesComplete(page);
  return { page, stack, tabs: page.querySelector('nav-tabs') };
}
