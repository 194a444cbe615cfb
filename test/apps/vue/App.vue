<script setup>
import { Destination, usePath } from 'nav-stack-elements/vue.js';
import { h, onErrorCaptured, onMounted, provide, ref } from 'vue';
import Trip from './Trip.vue';

provide('theme', 'sand');
const path = usePath();
const history = ref();
onMounted(() => (history.value = 'path'));

const error = ref();
onErrorCaptured((caught) => {
  error.value = caught;
  return false;
});

const released = new Promise((resolve) => (globalThis.release = resolve));
const Slow = { setup: () => released.then((text) => () => h('h1', text)) };
const Broken = () => {
  throw new Error('expected failure');
};
</script>

<template>
  <p v-if="error" role="alert">{{ error.message }}</p>
  <Suspense v-else>
    <nav-stack :history>
      <h1>Home</h1>
      <p id="depth">{{ path.length }}</p>
      <a id="trip" href="/trips/1"><matched-source match="1" /></a>
      <nav-link id="slow" to="slow">Slow</nav-link>
      <nav-link id="broken" to="broken">Broken</nav-link>
      <Destination v-slot="{ entry }" name="trip" route="/trips/:id" transition="zoom"
        ><Trip v-bind="entry.params"
      /></Destination>
      <Destination
        v-slot="{ entry }"
        name="edit"
        route="/trips/:id/edit"
        parent="trip"
        presentation="sheet"
        ><h1>Edit {{ entry.params.id }}</h1></Destination
      >
      <Destination name="slow"><Slow /></Destination>
      <Destination name="broken"><Broken /></Destination>
    </nav-stack>
  </Suspense>
</template>
