// The journal's server, as a Vite plugin. It keeps the notes in memory, and knows nothing of the kit.
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { SAMPLE_TRIPS } from '../wishlist/data/samples.js';
import { listPage, missingPage, notePage, tripPage } from './views.js';

const ADDRESS = /^\/journal\/(?:(trips|art)\/([\w-]+)(\/note|\.svg)?)?$/;

function createHandler(readLayout) {
  const trips = SAMPLE_TRIPS.map((trip) => ({ ...trip, notes: [] }));

  async function answer(request, response) {
    const [isKnown, kind, id, ending] = ADDRESS.exec(request.url.split('?')[0]) ?? [];
    const trip = trips.find((one) => one.id === id);
    const render = async ({ title, content }, status = 200) => {
      const html = (await readLayout())
        .replace(/(?<=<title>)[^<]*/, () => title)
        .replace(/(?<=<nav-screen>)[^]*(?=<\/nav-screen>)/, () => content)
        .replaceAll('="../', '="/');
      response.writeHead(status, { 'content-type': 'text/html; charset=utf-8' }).end(html);
    };

    if (isKnown && !kind) return render(listPage(trips));
    if (!trip) return render(missingPage, 404);
    if (kind === 'art') {
      const picture = await readFile(join(import.meta.dirname, '../wishlist/art', `${id}.svg`));
      const headers = { 'content-type': 'image/svg+xml', 'cache-control': 'max-age=3600' };
      return response.writeHead(200, headers).end(picture);
    }
    if (!ending) return render(tripPage(trip));
    if (request.method !== 'POST') return render(notePage());
    const note = new URLSearchParams(await text(request)).get('text')?.trim();
    if (!note) return render(notePage(true), 422);
    trip.notes.unshift(note);
    return response.writeHead(303, { location: `/journal/trips/${id}` }).end();
  }

  return (request, response, next) => {
    const isOurs = /^\/journal\/(?![\w-]+\.(js|css))/.test(request.url);
    return isOurs ? answer(request, response).catch(next) : next();
  };
}

export const journalServer = () => ({
  name: 'journal-server',
  configureServer(server) {
    const file = join(server.config.root, 'journal', 'index.html');
    const readLayout = async () =>
      server.transformIndexHtml('/journal/index.html', await readFile(file, 'utf8'));
    server.middlewares.use(createHandler(readLayout));
  },
  configurePreviewServer({ config, middlewares }) {
    const file = resolve(config.root, config.build.outDir, 'journal', 'index.html');
    middlewares.use(createHandler(() => readFile(file, 'utf8')));
  },
});
