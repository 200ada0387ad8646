// Makes sure that the browser tests have a Chromium.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import process from 'node:process';
import { chromium } from '@playwright/test';
import { findChromium } from './chromium.js';

const isRoot = process.getuid?.() === 0;

// Not Ubuntu, whose package of that name is only a pointer to a snap.
const isDebian = () =>
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

/** @param {string} command */
function succeeds(command) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, { shell: true, stdio: 'inherit', env }).status === 0;
}

function install() {
  const apt = (/** @type {string} */ name) =>
    succeeds(
      `apt-get update && apt-get install --yes --no-install-recommends ${name} fonts-dejavu-core`,
    );
  // The tests take a third less time in the shell, which has no windows to draw.
  if (isRoot && isDebian() && ['chromium-headless-shell', 'chromium'].some(apt)) return true;
  return succeeds(`npx playwright install ${isRoot ? '--with-deps ' : ''}chromium`);
}

const named = findChromium();
if (!(named ? existsSync(named) : existsSync(chromium.executablePath()) || install())) {
  const cause = named ? `there is no ${named}` : 'none could be installed';
  process.stderr.write(
    `The tests need Chromium, but ${cause}. Set ORDERSTAR_CHROMIUM to its path.\n`,
  );
  process.exitCode = 1;
}
