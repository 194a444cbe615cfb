import 'nav-stack-elements';
import { createApp } from 'vue';
import App from './App.vue';

createApp(App).mount('#app');
