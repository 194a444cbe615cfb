<script setup>
import { inject, ref } from 'vue';
import { onBeforeRouteLeave, onBeforeRouteUpdate, useRoute } from 'vue-router';

const props = defineProps(['id']);
const route = useRoute();
const theme = inject('theme');
const isDirty = ref(false);
const state = ref('unblocked');
onBeforeRouteLeave(() => {
  if (isDirty.value) state.value = 'blocked';
  return !isDirty.value;
});
onBeforeRouteUpdate(
  ({ params }) => void (globalThis.updates ??= []).push(`${props.id} to ${params.id}`),
);
</script>

<template>
  <nav-bar />
  <label><input v-model="isDirty" type="checkbox" /> Dirty</label>
  <p id="blocker">{{ state }}</p>
  <h1>Trip {{ route.params.id }}</h1>
  <output>{{ route.path }},{{ theme }},data {{ id }}</output>
  <label>Note <input /></label>
  <RouterLink id="next" :to="`/trips/${Number(id) + 1}`">Next</RouterLink>
  <RouterLink id="edit" :to="`/trips/${id}/edit`">Edit</RouterLink>
  <div style="height: 3000px" />
</template>
