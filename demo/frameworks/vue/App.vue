<script setup>
import { provide, reactive, ref, shallowRef } from 'vue';
import { favouritesFirst, randomPath, recordCalled } from '../records.js';
import { Destination } from 'nav-stack-elements/vue.js';
import RecordPage from './RecordPage.vue';

const path = shallowRef([]);
const heard = ref('none');
const library = reactive({ favourites: [], mounted: 0 });
provide('library', library);
</script>

<template>
  <main>
    <nav-stack :path @nav-change="path = $event.to" @nav-transition-end="heard = $event.transition">
      <nav-screen heading="Records">
        <nav-bar display="large">
          <a slot="leading" href="../../">Demos</a>
          <button slot="trailing" @click="path = randomPath()">Surprise me</button>
        </nav-bar>
        <div class="shelf">
          <nav-link
            v-for="{ title, art, genre } in favouritesFirst(library.favourites)"
            :key="title"
            to="record"
            :param-title="title"
          >
            <matched-source :match="title" :class="['sleeve', art]" />
            <b :class="{ favourite: library.favourites.includes(title) }">{{ title }}</b>
            <small>{{ genre }}</small>
          </nav-link>
        </div>
      </nav-screen>

      <Destination
        v-slot="{ entry }"
        name="record"
        heading="{{params.title}}"
        transition="zoom"
        source="{{params.title}}"
      >
        <RecordPage :record="recordCalled(entry.params.title)" />
      </Destination>
    </nav-stack>

    <footer>
      <nav aria-label="Path">
        <button @click="path = []">Records</button>
        <button
          v-for="({ params }, index) in path"
          :key="index"
          @click="path = path.slice(0, index + 1)"
        >
          {{ params.title }}
        </button>
      </nav>
      <small>
        <span>
          Mounted by Vue: <output id="mounted">{{ library.mounted }}</output>
        </span>
        <span>
          Last transition: <output id="heard">{{ heard }}</output>
        </span>
      </small>
    </footer>
  </main>
</template>
