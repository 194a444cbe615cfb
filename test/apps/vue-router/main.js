import 'nav-stack-elements';
import { createApp } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import App from './App.vue';
import { routes } from './routes.js';

createApp(App).use(createRouter({ history: createWebHistory(), routes })).mount('#app');
