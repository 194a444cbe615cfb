import { renderToString } from 'react-dom/server';
import { StaticRouterProvider, createStaticHandler, createStaticRouter } from 'react-router';
import { routes } from './data-routes.jsx';

export async function render(url) {
  const { query, dataRoutes } = createStaticHandler(routes);
  const context = await query(new Request(url));
  const router = createStaticRouter(dataRoutes, context);
  return renderToString(<StaticRouterProvider router={router} context={context} />);
}
