import { useState } from 'react';
import { createPortal, flushSync } from 'react-dom';

export function Destination({ children, ...props }) {
  const [open, setOpen] = useState([]);
  function renderer(entry, screen) {
    const others = (all) => all.filter((one) => one.screen !== screen);
    screen.signal.addEventListener('abort', () => setOpen(others));
    // At once, so that the content is there when the stack measures and focuses it.
    flushSync(() => setOpen((all) => [...others(all), { entry, screen }]));
  }
  // By ref, because React sets no properties when it hydrates.
  return (
    <nav-destination {...props} ref={(element) => void (element && (element.renderer = renderer))}>
      {open.map(({ entry, screen }) => createPortal(children(entry, screen), screen, entry.key))}
    </nav-destination>
  );
}
