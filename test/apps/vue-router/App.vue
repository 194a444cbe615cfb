<script setup>
import { StackOutlet } from 'nav-stack-elements/vue-router.js';
import { provide } from 'vue';

provide('theme', 'sand');
</script>

<template><StackOutlet /></template>
