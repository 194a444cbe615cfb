<script lang="ts">
  import type { EntryInput } from 'nav-stack-elements';
  import { Destination, useNavigator, usePath } from 'nav-stack-elements/svelte.js';
  import type {} from 'nav-stack-elements/types/svelte';

  let path = $state.raw<readonly EntryInput[]>(['trip']);

  type Routes = { trip: { id: string }; filters: void };
  const TripDestination = Destination<Routes, 'trip'>;
  const typedPath = usePath<Routes>();
  // @ts-expect-error This route needs params.
  useNavigator<Routes>().push('trip');
</script>

<nav-stack {path} swipe-back="full" class="trips" onnav-change={({ to }) => (path = to)}>
  <nav-link to="trip" param-id="kyoto">Kyoto</nav-link>
  <nav-destination name="trip" dismissDisabled={false} renderer={(entry, screen) => screen.append(entry.name)}></nav-destination>
  <TripDestination name="trip" route="/trips/:id">
    {#snippet children({ params })}{params.id.length + typedPath.current.length}{/snippet}
  </TripDestination>
  <!-- The one error that is expected: there is no such display. -->
  <nav-bar display="huge"></nav-bar>
</nav-stack>
