import { requireBrowser } from './executables.js';

const disabledFeatures = [
  // Otherwise a test's swipe from the edge takes the whole page back.
  'OverscrollHistoryNavigation',
  'TouchpadOverscrollHistoryNavigation',
  // Parts of the browser's own window that are web pages, and would load anew for each window.
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxPopup',
];

/** Puppeteer's options for a Chromium that reaches loopback and nothing else. */
export const chromiumOptions = () => ({
  executablePath: requireBrowser('chromium'),
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--disable-component-update',
    '--disable-background-networking',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    `--disable-features=${disabledFeatures.join()}`,
    // Chromium refuses to start its sandbox as root.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ],
  timeout: 120_000,
});

const switchedOff = [
  'app.normandy.enabled',
  'browser.region.update.enabled',
  'browser.topsites.contile.enabled',
  'dom.push.connection.enabled',
  'extensions.systemAddon.update.enabled',
  'network.captive-portal-service.enabled',
  'network.connectivity-service.enabled',
  'network.prefetch-next',
  'toolkit.telemetry.enabled',
];

/** The same for Firefox. */
export const firefoxOptions = () => ({
  browser: 'firefox',
  executablePath: requireBrowser('firefox'),
  // Without the first, a release build ignores `services.settings.server`.
  env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1', MOZ_CRASHREPORTER_DISABLE: '1' },
  extraPrefsFirefox: {
    ...Object.fromEntries(switchedOff.map((preference) => [preference, false])),
    'browser.region.network.url': '',
    'network.dns.disabled': true,
    'network.proxy.type': 0,
    'network.trr.mode': 5,
    'services.settings.server': 'data:,#remote-settings-dummy/v1',
    'telemetry.fog.test.localhost_port': -1,
    'ui.prefersReducedMotion': 0,
  },
  timeout: 120_000,
});
