// What the server renders and the browser hydrates: every element, in tabs.
import { createContext, use, useEffect, useState } from 'react';
import { Destination } from 'nav-stack-elements/react.js';

const Greeting = createContext();
const Trip = ({ id }) => <h2>{`${use(Greeting)}, ${id}`}</h2>;

export function App() {
  const [depth, setDepth] = useState(0);
  const [hydrated, setHydrated] = useState(false);
  useEffect(() => setHydrated(true), []);

  return (
    <Greeting value="Hello">
      <output data-hydrated={hydrated}>{depth}</output>
      <nav-tabs history={hydrated ? 'hash' : undefined} style={{ height: 600 }}>
        <nav-tab name="trips" label="Trips">
          <span slot="icon">Icon</span>
          <nav-stack onnav-change={hydrated ? ({ to }) => setDepth(to.length) : undefined}>
            <nav-screen heading="Trips">
              <nav-bar display="large">
                <nav-link slot="trailing" to="about">
                  About
                </nav-link>
              </nav-bar>
              <nav-namespace>
                <nav-link to="trip" param-id="kyoto">
                  <matched-source match="kyoto">Kyoto</matched-source>
                  <matched-geometry match="title">Japan</matched-geometry>
                </nav-link>
              </nav-namespace>
            </nav-screen>
            <Destination name="trip" route="/trips/:id" transition="zoom">
              {({ params }) => <Trip id={params.id} />}
            </Destination>
            <nav-destination name="about" presentation="sheet" detents="medium large">
              <template dangerouslySetInnerHTML={{ __html: '<h2>About us</h2>' }} />
            </nav-destination>
          </nav-stack>
        </nav-tab>
        <nav-tab name="inbox" label="Inbox" badge="3">
          <nav-stack>Letters</nav-stack>
        </nav-tab>
      </nav-tabs>
    </Greeting>
  );
}
