// The main entry adds every feature before it defines a tag, so that nothing is fetched later. Popovers
// are left for the sheets to fetch: only a page that has one needs Floating UI, or a name for it in its import map.
import { addFeature } from './core/plugins.js';
import { animatedNamespaces } from './features/animated/index.js';
import { barMotion } from './features/bar-motion/index.js';
import { columns } from './features/columns/index.js';
import { currentScreen } from './features/current-screen/index.js';
import { documentScroll } from './features/document-scroll/index.js';
import { drawers } from './features/drawers/index.js';
import { gestures } from './features/gestures/index.js';
import { hideTabBar } from './features/hide-tab-bar/index.js';
import { history } from './features/history/index.js';
import { isolation } from './features/isolation/index.js';
import { material } from './features/material/index.js';
import { pages } from './features/pages/index.js';
import { preload } from './features/preload/index.js';
import { progressive } from './features/progressive/index.js';
import { router } from './features/router/index.js';
import { routes } from './features/routes/index.js';
import { sampledEasing } from './features/sampled-easing/index.js';
import { sheets } from './features/sheets/index.js';
import { sidebar } from './features/sidebar/index.js';
import { storage } from './features/storage/index.js';
import { transitions } from './features/transitions/index.js';
import { viewTransitions } from './features/view-transitions/index.js';
import { zoom } from './features/zoom/index.js';

for (const feature of [
  transitions,
  viewTransitions,
  isolation,
  gestures,
  zoom,
  material,
  sampledEasing,
  animatedNamespaces,
  sheets,
  drawers,
  columns,
  routes,
  pages,
  history,
  router,
  currentScreen,
  storage,
  preload,
  progressive,
  documentScroll,
  sidebar,
  hideTabBar,
  barMotion,
])
  addFeature(feature);
