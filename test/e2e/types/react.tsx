import { type NavStack, createNavigator } from 'nav-stack-elements';
import type {} from 'nav-stack-elements/types/jsx';
import { useRef } from 'react';

const navigator = createNavigator<{ trip: { id: string } }>();
export const Driven = () => <nav-stack navigator={navigator} />;

export const App = () => (
  <nav-stack ref={useRef<NavStack>(null)} path={['trip']} onnav-change={({ to }) => to.length}>
    <nav-screen heading="Trips" className="trips" style={{ '--nav-accent': 'red' }}>
      <nav-link to="trip" param-id="kyoto" onClick={(event) => event.clientX} />
      {/* @ts-expect-error There is no such display. */}
      <nav-bar display="huge" />
    </nav-screen>
  </nav-stack>
);
