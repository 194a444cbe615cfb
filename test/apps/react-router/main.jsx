import 'nav-stack-elements';
import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { createBrowserRouter, createHashRouter } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { routes } from './data-routes.jsx';
import { App } from './declarative.jsx';
import { basename, isInHash } from '../url-style.js';

const isDeclarative = import.meta.env.MODE === 'declarative';

const createRouter = isInHash ? createHashRouter : createBrowserRouter;

const container = document.getElementById('app');
const app = (
  <StrictMode>
    {isDeclarative ? <App /> : <RouterProvider router={createRouter(routes, { basename })} />}
  </StrictMode>
);
if (container.hasChildNodes()) hydrateRoot(container, app);
else createRoot(container).render(app);
