import { createSignal, getOwner } from 'solid-js';
import { render } from 'solid-js/web';

export function screenOf(Page) {
  const owner = getOwner();
  const setters = new WeakMap();
  return (entry, screen) => {
    if (setters.has(screen)) return void setters.get(screen)(entry.params);
    const [params, setParams] = createSignal(entry.params);
    setters.set(screen, setParams);
    const dispose = render(() => <Page {...params()} />, screen, undefined, { owner });
    screen.signal.addEventListener('abort', dispose);
  };
}
