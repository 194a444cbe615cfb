import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  Browser,
  detectBrowserPlatform,
  getInstalledBrowsers,
  install,
  resolveBuildId,
} from '@puppeteer/browsers';
import { findBrowser, settingFor } from '../test/support/runner/executables.js';
import { aptInstall, isDebian } from './apt.js';
import { root } from './package.js';

const cacheDir = join(root, 'node_modules', '.cache', 'browsers');

/** On Linux, a downloaded Chrome may lack the system libraries that it needs. */
const canStart = (executable) =>
  process.platform !== 'linux' || spawnSync(executable, ['--version']).status === 0;

async function downloadChrome() {
  const cached = await getInstalledBrowsers({ cacheDir });
  let chrome = cached.find(({ browser }) => browser === Browser.CHROME);
  if (!chrome) {
    if (process.env.PUPPETEER_SKIP_DOWNLOAD) throw new Error('PUPPETEER_SKIP_DOWNLOAD is set');
    const buildId = await resolveBuildId(Browser.CHROME, detectBrowserPlatform(), 'stable');
    chrome = await install({ browser: Browser.CHROME, buildId, cacheDir });
  }
  if (!canStart(chrome.executablePath)) throw new Error("it doesn't start on this machine");
  return chrome.executablePath;
}

function installDebianPackage() {
  aptInstall('chromium fonts-inter');
  const executable = findBrowser('chromium');
  if (!executable) throw new Error('apt-get could not install it');
  return executable;
}

function installCommand() {
  if (process.platform === 'darwin') return 'brew install --cask google-chrome';
  if (process.platform === 'win32') return 'winget install Google.Chrome';
  if (isDebian()) return 'sudo apt-get update && sudo apt-get install chromium';
  return existsSync('/etc/arch-release') ? 'sudo pacman -S chromium' : 'sudo dnf install chromium';
}

const sources = {
  "Google's Chrome for Testing": downloadChrome,
  "Debian's chromium package": installDebianPackage,
};

/** Makes sure that this process and its children find a Chromium, or exits with how to get one. */
export async function ensureChromium() {
  if (findBrowser('chromium')) return;
  const setting = settingFor('chromium');
  console.log(`There is no Chromium on PATH or in ${setting}.`);
  for (const [name, obtain] of Object.entries(sources)) {
    console.log(`Trying ${name}…`);
    try {
      process.env[setting] = await obtain();
      return;
    } catch (error) {
      console.log(`  Not available: ${error.message.split('\n')[0]}.`);
    }
  }
  console.error(`The tests need Chromium or Chrome. Install it with:\n\n  ${installCommand()}\n`);
  process.exit(1);
}
