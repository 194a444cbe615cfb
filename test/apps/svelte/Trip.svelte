<script>
  import { useNavigator, usePath } from 'nav-stack-elements/svelte.js';
  import { getContext } from 'svelte';

  const { id, day } = $props();
  const navigator = useNavigator();
  const path = usePath();
</script>

<h1>Trip {id}</h1>
<output>/trips/{id},{getContext('theme')},data {id}</output>
<p id="depth">{path.current.length}</p>
<label>Note <input /></label>
<a id="next" href="/trips/{Number(id) + 1}">Next</a>
<button id="edit" onclick={() => navigator.push({ name: 'edit', params: { id } })}>Edit</button>
<button id="day" onclick={() => navigator.setParams({ day: 2 })}>Day {day}</button>
<div style="height: 3000px"></div>
