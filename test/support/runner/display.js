import { spawn } from 'node:child_process';
import { once } from 'node:events';

export const hasDisplay = Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Starts an X server with no screen attached. Xvfb picks a free number and writes it to us. */
export async function startDisplay() {
  const server = spawn(
    'Xvfb',
    // `-terminate` ends it with its last client, should this process be killed.
    ['-displayfd', '3', '-screen', '0', '1600x1200x24', '-nolisten', 'tcp', '-terminate', '60'],
    { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] },
  );
  const stop = () => void server.kill();
  process.once('exit', stop);
  const [number] = await Promise.race([
    once(server.stdio[3], 'data'),
    once(server, 'exit').then(() => Promise.reject(new Error('it quit at once'))),
  ]).catch((cause) => {
    throw new Error(`There is no display, and Xvfb did not start: ${cause.message}`, { cause });
  });
  return { name: `:${String(number).trim()}`, stop };
}
