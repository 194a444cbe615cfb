import 'nav-stack-elements';
import { createApp, createSSRApp } from 'vue';
import { RouterView, createRouter, createWebHashHistory, createWebHistory } from 'vue-router';
import { basename, isInHash } from '../url-style.js';
import App from './App.vue';
import { inLayouts, routes } from './routes.js';

const container = document.getElementById('app');
const hasLayouts = location.pathname.startsWith('/en');
const history = isInHash ? createWebHashHistory() : createWebHistory(basename);
const router = createRouter({ history, routes: hasLayouts ? inLayouts(App) : routes });
router.onError((error) => console.error(error));
window.router = router;

const isRendered = container.hasChildNodes();
const app = (isRendered ? createSSRApp : createApp)(hasLayouts ? RouterView : App).use(router);
if (isRendered) await router.isReady();
app.mount(container);
