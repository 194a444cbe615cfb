import { h } from 'vue';
import Home from './Home.vue';
import Settings from './Settings.vue';
import Trip from './Trip.vue';

const titled = (text) => ({ props: ['id'], render: ({ id = '' }) => h('h1', `${text} ${id}`.trim()) });

const zoom = { screen: { transition: 'zoom', heading: 'Trip {{params.id}}' } };
const sheet = { screen: { presentation: 'sheet', parent: '/trips/:id' } };

export const routes = [
  { path: '/', component: Home },
  { path: '/trips/:id', component: Trip, props: true, meta: zoom },
  { path: '/trips/:id/edit', component: titled('Edit'), props: true, meta: sheet },
  { path: '/old', redirect: '/trips/7' },
  { path: '/lazy', component: () => import('./Lazy.vue') },
  {
    path: '/settings',
    component: Settings,
    children: [
      { path: 'profile', component: titled('Profile') },
      { path: 'privacy', component: titled('Privacy') },
    ],
  },
];
