import { render } from 'lit';
import { withTransition } from 'nav-stack-elements';

/**
 * Renders `view(state, set)` into a section. `set` changes the state inside `withTransition`, which
 * is all that an example needs in order to move.
 */
export function showExample(selector, state, view) {
  const scope = document.querySelector(selector);
  const show = (value) => void render(view(value, set), scope);
  const set = (value) => {
    const { engine } = document.querySelector('nav-stack');
    return withTransition(() => show(value), { scope, engine });
  };
  show(state);
}
