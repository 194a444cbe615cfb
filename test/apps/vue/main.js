import 'nav-stack-elements';
import { createApp, createSSRApp } from 'vue';
import App from './App.vue';

const container = document.getElementById('app');
(container.hasChildNodes() ? createSSRApp : createApp)(App).mount(container);
