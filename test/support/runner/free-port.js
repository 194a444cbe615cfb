import { once } from 'node:events';
import { createServer } from 'node:net';

/** A loopback port that nothing listens on, so that several runs can share a machine. */
export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await new Promise((closed) => probe.close(closed));
  return port;
}
