<script>
  import { SvelteMap } from 'svelte/reactivity';

  const { children, ...props } = $props();
  const open = new SvelteMap();
  function renderer(entry, screen) {
    open.set(screen, entry);
    screen.signal.addEventListener('abort', () => open.delete(screen));
  }
  const into = (screen) => (node) => (screen.append(node), () => node.remove());
</script>

<nav-destination {...props} {renderer}>
  {#each open.keys() as screen (screen)}
    <!-- The outer box stays here, where Svelte expects to find it. -->
    <div>
      <div style:display="contents" {@attach into(screen)}>{@render children(open.get(screen), screen)}</div>
    </div>
  {/each}
</nav-destination>
