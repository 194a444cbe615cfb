<script setup>
import { inject, onMounted, onUnmounted, ref } from 'vue';
import { recordAfter, toggled } from '../records.js';

defineProps({ record: Object });
const library = inject('library');
const plays = ref(0);

onMounted(() => library.mounted++);
onUnmounted(() => library.mounted--);
</script>

<template>
  <nav-bar>
    <nav-link
      slot="trailing"
      to="record"
      :param-title="recordAfter(record).title"
      transition="slide"
    >
      Next
    </nav-link>
  </nav-bar>
  <div :class="['sleeve', record.art]" />
  <div class="actions">
    <button name="play" @click="plays++">Plays: {{ plays }}</button>
    <button
      name="favourite"
      :aria-pressed="library.favourites.includes(record.title)"
      @click="library.favourites = toggled(library.favourites, record.title)"
    >
      Favourite
    </button>
  </div>
  <ol class="tracks">
    <li v-for="track in record.tracks" :key="track">{{ track }}</li>
  </ol>
</template>
