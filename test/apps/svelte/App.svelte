<script>
  import { Destination, usePath } from 'nav-stack-elements/svelte.js';
  import { setContext } from 'svelte';
  import Trip from './Trip.svelte';

  setContext('theme', 'sand');
  const path = usePath();
  const released = new Promise((resolve) => (globalThis.release = resolve));

  function fail() {
    throw new Error('expected failure');
  }
</script>

<svelte:boundary>
  {#snippet failed(error)}<p role="alert">{error.message}</p>{/snippet}
  <nav-stack history="path">
    <h1>Home</h1>
    <a id="trip" href="/trips/1"><matched-source match="1"></matched-source></a>
    <p id="depth">{path.current.length}</p>
    <nav-link id="slow" to="slow">Slow</nav-link>
    <nav-link id="broken" to="broken">Broken</nav-link>
    <Destination name="trip" route="/trips/:id" transition="zoom">
      {#snippet children({ params })}<Trip {...params} />{/snippet}
    </Destination>
    <Destination name="edit" route="/trips/:id/edit" parent="trip" presentation="sheet">
      {#snippet children({ params })}<h1>Edit {params.id}</h1>{/snippet}
    </Destination>
    <Destination name="slow">{#await released then text}<h1>{text}</h1>{/await}</Destination>
    <Destination name="broken">{fail()}</Destination>
  </nav-stack>
</svelte:boundary>
