import { spawn } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { hasDisplay, startDisplay } from './display.js';
import { requireBrowser } from './executables.js';
import { freePort } from './free-port.js';

async function retry(attempt) {
  const deadline = Date.now() + 30_000;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(50);
    }
  }
}

async function request(method, url, body) {
  const signal = AbortSignal.timeout(120_000);
  const response = await fetch(url, { method, signal, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (response.ok) return value;
  throw new Error(`WebKit refused ${method} ${url}: ${value.error} ${value.message}`);
}

/** One WebKitGTK window, driven by W3C WebDriver. It has no headless mode, so it needs a display. */
export async function openWebKit() {
  const executable = requireBrowser('webkit');
  const { DISPLAY } = process.env;
  const display = hasDisplay ? undefined : await startDisplay();
  const port = await freePort();
  const driver = spawn(executable, ['--host=127.0.0.1', `--port=${port}`], {
    env: { ...process.env, NO_AT_BRIDGE: '1', DISPLAY: display?.name ?? DISPLAY },
    stdio: 'ignore',
  });
  process.once('exit', () => driver.kill());

  const origin = `http://127.0.0.1:${port}`;
  await retry(() => request('GET', `${origin}/status`));
  const { sessionId } = await request('POST', `${origin}/session`, { capabilities: {} });
  const send = (method, path, body) =>
    request(method, `${origin}/session/${sessionId}${path}`, body);
  const evaluate = (code) => send('POST', '/execute/sync', { script: `return ${code}`, args: [] });

  return {
    display: display?.name ?? DISPLAY,
    evaluate,
    goto: (url) => send('POST', '/url', { url }),
    url: () => send('GET', '/url'),
    screenshot: () => send('GET', '/screenshot'),
    perform: (actions) => send('POST', '/actions', { actions }),

    /** WebDriver sizes the window, so the size of its frame is added. */
    async setViewport({ width, height }) {
      const excess = () => evaluate(`[innerWidth - ${width}, innerHeight - ${height}]`);
      const [wide, tall] = await excess();
      if (!wide && !tall) return;
      const outer = await send('GET', '/window/rect');
      await send('POST', '/window/rect', {
        width: outer.width - wide,
        height: outer.height - tall,
      });
      await retry(async () => {
        if ((await excess()).some(Boolean)) {
          throw new Error(`WebKit won't be ${width} by ${height}. Its least width is 447.`);
        }
      });
    },

    async close() {
      await send('DELETE', '').catch(() => {});
      driver.kill();
      display?.stop();
    },
  };
}
