<script>
  import { SvelteMap } from 'svelte/reactivity';
  import Content from './Content.svelte';

  const { children, ...props } = $props();
  const open = new SvelteMap();

  function renderer(entry, screen) {
    // The app renders that one itself, as its server has.
    if (screen.hasAttribute('current')) return;
    open.set(screen, entry);
    screen.signal.addEventListener('abort', () => open.delete(screen));
  }
</script>

<nav-destination {...props} {@attach (element) => void (element.renderer = renderer)}>
  {#each open.keys() as screen (screen)}
    <Content {screen}>{@render children(open.get(screen), screen)}</Content>
  {/each}
</nav-destination>
