// Vite's development server for a copy of an app. It renders each page with the app's `server` module.
import { cp, readFile, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { after } from 'node:test';
import { createServer } from 'vite';
import { useSite } from '../../support/site.js';
import { EXPECTED } from './app.js';

const apps = join(import.meta.dirname, '..');

async function copyApp(name, folder) {
  for (const file of [name, 'app.css', 'url-style.js', 'package.json'])
    await cp(join(apps, file), join(folder, file), { recursive: true });
  await symlink(join(apps, 'node_modules'), join(folder, 'node_modules'), 'junction');
}

async function renderPage(vite, url) {
  const { root } = vite.config;
  const { render } = await vite.ssrLoadModule('/server');
  const markup = await render(new URL(url, 'http://localhost'));
  const template = (await readFile(join(root, 'index.html'), 'utf8'))
    .replace('../app.css', `/@fs${join(root, '..', 'app.css')}`)
    .replace('./main', '/main');
  const page = await vite.transformIndexHtml('/', template);
  return page.replace('<div id="app">', (tag) => tag + markup);
}

export function useDevServer(name) {
  let vite;
  const open = useSite(
    (folder) => copyApp(name, folder),
    async (folder) => {
      vite = await createServer({
        root: join(folder, name),
        cacheDir: join(folder, 'cache', 'node_modules'),
        server: { host: '127.0.0.1', port: 0, fs: { allow: [folder, apps] } },
        appType: 'custom',
        logLevel: 'error',
      });
      vite.middlewares.use(({ originalUrl }, response, next) => {
        response.setHeader('content-type', 'text/html');
        renderPage(vite, originalUrl).then((page) => response.end(page), next);
      });
      await vite.listen();
      return vite.httpServer;
    },
  );
  after(() => vite.close());
  return {
    async open(t, path) {
      const page = await open(t, path, { allow: EXPECTED });
      await page.waitForFunction(() => document.querySelector('nav-stack').history);
      return page;
    },
    async edit(file, from, to) {
      const path = join(vite.config.root, file);
      await writeFile(path, (await readFile(path, 'utf8')).replace(from, to));
    },
  };
}
