import 'nav-stack-elements';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { routes } from './data-routes.jsx';
import { App } from './declarative.jsx';

const isDeclarative = import.meta.env.MODE === 'declarative';

createRoot(document.getElementById('app')).render(
  <StrictMode>{isDeclarative ? <App /> : <RouterProvider router={createBrowserRouter(routes)} />}</StrictMode>,
);
