<script setup lang="ts">
import type { EntryInput } from 'nav-stack-elements';
import type {} from 'nav-stack-elements/types/vue';
import { shallowRef } from 'vue';

const path = shallowRef<readonly EntryInput[]>(['trip']);
</script>

<template>
  <nav-stack :path swipe-back="full" class="trips" @nav-change="path = $event.to">
    <nav-link to="trip" param-id="kyoto" @click="(event) => event.clientX">Kyoto</nav-link>
    <nav-destination
      name="trip"
      :dismissDisabled="false"
      :renderer="(entry, screen) => screen.append(entry.name)"
    />
    <!-- @vue-expect-error There is no such display. -->
    <nav-bar display="huge" />
    <!-- @vue-expect-error A change has no detail. -->
    <nav-stack @nav-change="$event.detail" />
  </nav-stack>
</template>
