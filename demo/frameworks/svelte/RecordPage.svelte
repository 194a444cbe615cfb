<script>
  import { getContext, onMount } from 'svelte';
  import { recordAfter, toggled } from '../records.js';

  const { record } = $props();
  const library = getContext('library');
  let plays = $state(0);

  onMount(() => {
    library.mounted++;
    return () => library.mounted--;
  });
</script>

<nav-bar>
  <nav-link slot="trailing" to="record" param-title={recordAfter(record).title} transition="slide">
    Next
  </nav-link>
</nav-bar>
<div class="sleeve {record.art}"></div>
<div class="actions">
  <button name="play" onclick={() => plays++}>Plays: {plays}</button>
  <button
    name="favourite"
    aria-pressed={library.favourites.includes(record.title)}
    onclick={() => (library.favourites = toggled(library.favourites, record.title))}
  >
    Favourite
  </button>
</div>
<ol class="tracks">
  {#each record.tracks as track (track)}
    <li>{track}</li>
  {/each}
</ol>
