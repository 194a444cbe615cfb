import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

const windows = (...parts) =>
  [process.env.PROGRAMFILES, process.env.LOCALAPPDATA]
    .filter(Boolean)
    .map((folder) => join(folder, ...parts));

const browsers = {
  chromium: {
    setting: 'CHROME_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    places: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      ...windows('Google', 'Chrome', 'Application', 'chrome.exe'),
    ],
  },
  firefox: {
    setting: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    places: [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      ...windows('Mozilla Firefox', 'firefox.exe'),
    ],
  },
  webkit: { setting: 'WEBKIT_DRIVER_PATH', commands: ['WebKitWebDriver'], places: [] },
};

export const browserNames = Object.keys(browsers);
export const settingFor = (name) => browsers[name].setting;

function runnable(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Where a browser is: its setting first, then PATH, then where its installer puts it. */
export function findBrowser(name) {
  if (!browserNames.includes(name)) {
    throw new Error(`Unknown browser "${name}". Choose from ${browserNames.join(', ')}.`);
  }
  const { setting, commands, places } = browsers[name];
  const chosen = process.env[setting];
  if (chosen && !runnable(chosen)) throw new Error(`${setting} is ${chosen}, which can't be run.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return chosen || [...onPath, ...places].find(runnable);
}

export function requireBrowser(name) {
  const found = findBrowser(name);
  if (found) return found;
  throw new Error(`No ${name} on PATH. Install it, or set ${settingFor(name)}.`);
}
