import { createSSRApp } from 'vue';
import { createMemoryHistory, createRouter } from 'vue-router';
import { renderToString } from 'vue/server-renderer';
import App from './App.vue';
import { routes } from './routes.js';

export async function render(url) {
  const router = createRouter({ history: createMemoryHistory(), routes });
  await router.push(url.pathname + url.search);
  return renderToString(createSSRApp(App).use(router));
}
