// A test takes the two steps in the order that it wants.
import { hydrateRoot } from 'react-dom/client';
import { App } from './served-app.jsx';

window.steps = {
  define: () => import('nav-stack-elements'),
  hydrate: () => hydrateRoot(document.querySelector('main'), <App />),
};
