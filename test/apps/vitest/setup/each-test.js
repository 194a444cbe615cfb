import { afterEach, beforeEach, expect, vi } from 'vitest';

let logged;

beforeEach(() => {
  logged = [];
  for (const level of ['error', 'warn', 'log'])
    vi.spyOn(console, level).mockImplementation((...parts) => logged.push(parts));
  history.replaceState(null, '', '/');
  sessionStorage.clear();
});

afterEach(async () => {
  vi.useRealTimers();
  document.body.replaceChildren();
  await (await import('nav-stack-elements/testing.js')).settled();
  vi.restoreAllMocks();
  expect(logged).toEqual([]);
});
