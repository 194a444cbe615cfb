import { h } from 'vue';
import Home from './Home.vue';
import Settings from './Settings.vue';
import Trip from './Trip.vue';

const titled = (text) => ({
  props: ['id'],
  render: ({ id = '' }) => h('h1', `${text} ${id}`.trim()),
});

const Account = {
  mounted() {
    this.$router.replace('/trips/8');
  },
  render: () => null,
};

const zoom = { screen: { transition: 'zoom', heading: 'Trip {{params.id}}' } };
const sheet = { screen: { presentation: 'sheet', parent: '/trips/:id' } };

export const routes = [
  { path: '/', component: Home },
  { path: '/trips/:id', component: Trip, props: true, meta: zoom },
  { path: '/trips/:id/edit', component: titled('Edit'), props: true, meta: sheet },
  { path: '/old', redirect: '/trips/7' },
  { path: '/account', component: Account },
  {
    path: '/lazy',
    component: () => import('./Lazy.vue'),
    meta: { screen: { parent: '/trips/1' } },
  },
  { path: '/broken', component: () => Promise.reject(new Error('expected failure')) },
  {
    path: '/settings',
    component: Settings,
    children: [
      { path: 'profile', component: titled('Profile') },
      { path: 'privacy', component: titled('Privacy') },
    ],
  },
];

/** Under `/en` and `/fr`, the outlet is in a layout that two routes share. */
export const inLayouts = (component) =>
  ['/:language(en)', '/fr'].map((path) => ({
    path,
    component,
    children: [
      { path: '', component: titled('Home') },
      { path: 'trips/:id', component: titled('Trip'), props: true },
    ],
  }));
