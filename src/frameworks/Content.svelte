<script>
  import { setContext, untrack } from 'svelte';
  import { NAVIGATOR } from './page-navigator.js';

  const { screen, children } = $props();
  setContext(NAVIGATOR, untrack(() => screen.closest('nav-stack')?.navigator));

  function moveToScreen(node) {
    screen.append(node);
    return () => node.remove();
  }
</script>

<!-- The outer box stays here, where Svelte expects to find it. -->
<div><div style:display="contents" {@attach moveToScreen}>{@render children()}</div></div>
