import { availableParallelism } from 'node:os';

/**
 * How many test files run at once. A test spends most of its time waiting for frames, so two fit on
 * two cores. `JOBS=1` runs one at a time.
 */
export const jobs = Number(process.env.JOBS) || Math.min(availableParallelism(), 2);

/**
 * A launcher for Web Test Runner that gives each running file a browser of its own. Pages of one
 * browser would share storage and focus, and one without focus gets no frames or view transitions.
 */
export class BrowserPool {
  #launchers;
  #idle;
  #bySession = new Map();

  constructor(launchers) {
    this.#launchers = launchers;
    this.#idle = [...launchers];
    this.name = launchers[0].name;
    this.type = launchers[0].type;
    this.concurrency = launchers.length;
  }

  async initialize(config, testFiles) {
    for (const launcher of this.#launchers) await launcher.initialize?.(config, testFiles);
  }

  startSession(sessionId, url) {
    const launcher = this.#idle.pop();
    this.#bySession.set(sessionId, launcher);
    return launcher.startSession(sessionId, url);
  }

  async stopSession(sessionId) {
    const launcher = this.#bySession.get(sessionId);
    this.#bySession.delete(sessionId);
    try {
      return await launcher.stopSession(sessionId);
    } finally {
      this.#idle.push(launcher);
    }
  }

  /** Also if its browser failed to start, since the runner stops only a session that is active. */
  isActive(sessionId) {
    return this.#bySession.has(sessionId);
  }

  getPage(sessionId) {
    return this.#bySession.get(sessionId).getPage(sessionId);
  }

  getBrowserUrl(sessionId) {
    return this.#bySession.get(sessionId).getBrowserUrl(sessionId);
  }

  startDebugSession(sessionId, url) {
    return this.#launchers[0].startDebugSession(sessionId, url);
  }

  async stop() {
    await Promise.all(this.#launchers.map((launcher) => launcher.stop()));
  }
}
