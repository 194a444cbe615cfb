import 'nav-stack-elements';
import { createApp, createSSRApp } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import App from './App.vue';
import { routes } from './routes.js';

const container = document.getElementById('app');
const router = createRouter({ history: createWebHistory(), routes });
if (container.hasChildNodes()) {
  const app = createSSRApp(App).use(router);
  router.isReady().then(() => app.mount(container));
} else {
  createApp(App).use(router).mount(container);
}
