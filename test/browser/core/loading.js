import { until } from '../../support/browser/input.js';
import { destination, errorsOf, mount } from '../../support/browser/stack.js';

export const PENDING = '<template slot="pending">Loading {{params.id}}</template>';
export const ERROR = '<template slot="error">Sorry: {{error}}</template>';

/** A stack whose destination `a` has a loader. Each call of it waits in `loads` for the test to answer. */
export async function loading(templates = '', attributes = '') {
  const stack = await mount(
    `<nav-screen heading="Root">
      <button>Live</button> <nav-link to="a" param-id="1">One</nav-link> <nav-link to="a" param-id="2">Two</nav-link>
    </nav-screen>
    <nav-destination name="a" heading="{{data.title}}" ${attributes}><template>{{data.title}}</template>${templates}</nav-destination>`,
    '',
    '--nav-duration:50ms',
  );
  const loads = [];
  destination(stack, 'a').loader = (entry, { signal }) =>
    new Promise((resolve, reject) => loads.push({ entry, signal, resolve, reject }));
  const errors = errorsOf(stack);
  const push = async (id = 1) => {
    const { length } = loads;
    const done = stack.push({ name: 'a', params: { id } });
    return { done, ...(await until(() => loads[length])) };
  };
  return { stack, loads, errors, push, links: stack.querySelectorAll('nav-link') };
}
