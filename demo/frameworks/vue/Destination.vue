<script setup>
import { shallowReactive } from 'vue';

const open = shallowReactive(new Map());
function renderer(entry, screen) {
  open.set(screen, entry);
  screen.signal.addEventListener('abort', () => open.delete(screen));
}
</script>

<template>
  <nav-destination :renderer.prop="renderer">
    <Teleport v-for="[screen, entry] in open" :key="entry.key" :to="screen">
      <slot :entry :screen />
    </Teleport>
  </nav-destination>
</template>
