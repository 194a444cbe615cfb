import { type NavStack, createNavigator } from 'nav-stack-elements';
import { StackOutlet } from 'nav-stack-elements/react-router.js';
import { Destination, useNavigator, usePath } from 'nav-stack-elements/react.js';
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

type Routes = { trip: { id: string }; filters: void };

export function Typed() {
  const { push } = useNavigator<Routes>();
  // @ts-expect-error This route needs params.
  push('trip');
  return (
    <>
      {usePath<Routes>().map((entry) => entry.name === 'trip' && entry.params.id.length)}
      <Destination<Routes, 'trip'> name="trip" route="/trips/:id">
        {({ params }) => params.id.length}
      </Destination>
      {/* @ts-expect-error There is no such param. */}
      <Destination<Routes, 'trip'> name="trip">{({ params }) => params.day}</Destination>
      {/* @ts-expect-error There is no such route. */}
      <Destination<Routes> name="trisp">Trip</Destination>
      <Destination name="any" presentation="sheet">
        {({ params }) => String(params.id)}
      </Destination>
      <StackOutlet className="app" root="/inbox" transition="fade" />
    </>
  );
}
