<script lang="ts">
  import type { EntryInput } from 'nav-stack-elements';
  import type {} from 'nav-stack-elements/types/svelte';

  let path = $state.raw<readonly EntryInput[]>(['trip']);
</script>

<nav-stack {path} swipe-back="full" class="trips" onnav-change={({ to }) => (path = to)}>
  <nav-link to="trip" param-id="kyoto">Kyoto</nav-link>
  <nav-destination name="trip" dismissDisabled={false} renderer={(entry, screen) => screen.append(entry.name)}></nav-destination>
  <!-- The one error that is expected: there is no such display. -->
  <nav-bar display="huge"></nav-bar>
</nav-stack>
