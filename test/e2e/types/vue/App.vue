<script setup lang="ts">
import type { EntryInput } from 'nav-stack-elements';
import type {} from 'nav-stack-elements/types/vue';
import { StackOutlet } from 'nav-stack-elements/vue-router.js';
import { Destination, useNavigator, usePath } from 'nav-stack-elements/vue.js';
import { shallowRef } from 'vue';
import type { RouteMeta } from 'vue-router';

const path = shallowRef<readonly EntryInput[]>(['trip']);

type Routes = { trip: { id: string }; filters: void };
const TripDestination = Destination<Routes, 'trip'>;
const typedPath = usePath<Routes>();
// @ts-expect-error This route needs params.
useNavigator<Routes>().push('trip');
// @ts-expect-error It is a flag.
const meta: RouteMeta = { screen: { dismissDisabled: 'yes' } };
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
    <TripDestination v-slot="{ entry }" name="trip" route="/trips/:id">
      {{ entry.params.id.length + typedPath.length }}
      <!-- @vue-expect-error There is no such param. -->
      {{ entry.params.day }}
    </TripDestination>
    <Destination v-slot="{ entry }" name="any">{{ entry.params.id }}</Destination>
  </nav-stack>
  <StackOutlet root="/inbox" />
</template>
