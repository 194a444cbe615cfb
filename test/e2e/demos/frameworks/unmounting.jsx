// An app whose shape a test changes with `show({ ... })`.
import 'nav-stack-elements';
import { StrictMode, useEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Destination } from 'nav-stack-elements/react.js';

window.mounted = 0;

function Page({ name }) {
  useEffect(() => {
    window.mounted++;
    return () => window.mounted--;
  }, []);
  return <input name={name} ref={(input) => input?.toggleAttribute('autofocus', true)} />;
}

function App({ stack = true, sheet = true, rootKey = 0, extra = false, reversed = false }) {
  const children = [
    <nav-screen key={`root-${rootKey}`} heading="Root">
      <nav-link id="detail" to="detail" param-id="a">
        <matched-source match="a">Root {rootKey}</matched-source>
      </nav-link>
      <nav-link id="sheet" to="sheet">
        Sheet
      </nav-link>
    </nav-screen>,
    <Destination key="detail" name="detail" transition="zoom">
      {() => <Page name="detail" />}
    </Destination>,
    sheet && (
      <Destination key="sheet" name="sheet" presentation="sheet">
        {() => <Page name="sheet" />}
      </Destination>
    ),
    extra && <nav-destination key="extra" name="extra" />,
  ];
  return (
    <>
      <button onClick={() => (window.clicked = true)}>Outside</button>
      {stack && (
        <nav-stack style={{ height: 600 }}>{reversed ? children.reverse() : children}</nav-stack>
      )}
    </>
  );
}

const root = createRoot(document.querySelector('main'));
window.show = (props) =>
  flushSync(() =>
    root.render(
      <StrictMode>
        <App {...props} />
      </StrictMode>,
    ),
  );
window.show();
