<script>
  import { Destination } from 'nav-stack-elements/svelte.js';
  import { setContext } from 'svelte';
  import Trip from './Trip.svelte';

  setContext('theme', 'sand');
</script>

<nav-stack history="path">
  <h1>Home</h1>
  <a id="trip" href="/trips/1"><matched-source match="1"></matched-source></a>
  <Destination name="trip" route="/trips/:id" transition="zoom">
    {#snippet children({ params })}<Trip id={params.id} />{/snippet}
  </Destination>
  <Destination name="edit" route="/trips/:id/edit" parent="trip" presentation="sheet">
    {#snippet children({ params })}<h1>Edit {params.id}</h1>{/snippet}
  </Destination>
</nav-stack>
