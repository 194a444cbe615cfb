<script>
  import { setContext } from 'svelte';
  import { favouritesFirst, randomPath, recordCalled } from '../records.js';
  import { Destination } from 'nav-stack-elements/svelte.js';
  import RecordPage from './RecordPage.svelte';

  let path = $state.raw([]);
  let heard = $state('none');
  const library = $state({ favourites: [], mounted: 0 });
  setContext('library', library);

  // In markup, Svelte would take the braces for its own.
  const placeholder = '{{params.title}}';
</script>

<main>
  <nav-stack
    {path}
    onnav-change={(event) => (path = event.to)}
    onnav-transition-end={(event) => (heard = event.transition)}
  >
    <nav-screen heading="Records">
      <nav-bar display="large">
        <a slot="leading" href="../../">Demos</a>
        <button slot="trailing" onclick={() => (path = randomPath())}>Surprise me</button>
      </nav-bar>
      <div class="shelf">
        {#each favouritesFirst(library.favourites) as { title, art, genre } (title)}
          <nav-link to="record" param-title={title}>
            <matched-source match={title} class="sleeve {art}"></matched-source>
            <b class:favourite={library.favourites.includes(title)}>{title}</b>
            <small>{genre}</small>
          </nav-link>
        {/each}
      </div>
    </nav-screen>

    <Destination name="record" heading={placeholder} transition="zoom" source={placeholder}>
      {#snippet children({ params })}
        <RecordPage record={recordCalled(params.title)} />
      {/snippet}
    </Destination>
  </nav-stack>

  <footer>
    <nav aria-label="Path">
      <button onclick={() => (path = [])}>Records</button>
      {#each path as { params }, index}
        <button onclick={() => (path = path.slice(0, index + 1))}>{params.title}</button>
      {/each}
    </nav>
    <small>
      <span>Mounted by Svelte: <output id="mounted">{library.mounted}</output></span>
      <span>Last transition: <output id="heard">{heard}</output></span>
    </small>
  </footer>
</main>
