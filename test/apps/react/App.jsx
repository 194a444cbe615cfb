import { Destination, usePath } from 'nav-stack-elements/react.js';
import { Component, use, useEffect, useState } from 'react';
import { Trip } from './Trip.jsx';
import { Theme } from './theme.js';

const released = new Promise((resolve) => (globalThis.release = resolve));
const Slow = () => <h1>{use(released)}</h1>;

function Broken() {
  throw new Error('expected failure');
}

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? <p role="alert">{this.state.error.message}</p> : this.props.children;
  }
}

export function App() {
  const [isHydrated, setIsHydrated] = useState(false);
  useEffect(() => setIsHydrated(true), []);
  return (
    <Theme value="sand">
      <Boundary>
        <nav-stack history={isHydrated ? 'path' : undefined}>
          <h1>Home</h1>
          <p id="depth">{usePath().length}</p>
          <a id="trip" href="/trips/1">
            <matched-source match="1" />
          </a>
          <nav-link id="slow" to="slow">
            Slow
          </nav-link>
          <nav-link id="broken" to="broken">
            Broken
          </nav-link>
          <Destination name="trip" route="/trips/:id" transition="zoom">
            {({ params }) => <Trip {...params} />}
          </Destination>
          <Destination name="edit" route="/trips/:id/edit" parent="trip" presentation="sheet">
            {({ params }) => <h1>Edit {params.id}</h1>}
          </Destination>
          <Destination name="slow">
            <Slow />
          </Destination>
          <Destination name="broken">
            <Broken />
          </Destination>
        </nav-stack>
      </Boundary>
    </Theme>
  );
}
