<script setup>
import { useNavigator, usePath } from 'nav-stack-elements/vue.js';
import { inject } from 'vue';

defineProps(['id', 'day']);
const theme = inject('theme');
const navigator = useNavigator();
const path = usePath();
</script>

<template>
  <h1>Trip {{ id }}</h1>
  <output>/trips/{{ id }},{{ theme }},data {{ id }}</output>
  <p id="depth">{{ path.length }}</p>
  <label>Note <input /></label>
  <a id="next" :href="`/trips/${Number(id) + 1}`">Next</a>
  <button id="edit" @click="navigator.push({ name: 'edit', params: { id } })">Edit</button>
  <button id="day" @click="navigator.setParams({ day: 2 })">Day {{ day }}</button>
  <div style="height: 3000px" />
</template>
