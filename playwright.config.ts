import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/chromium.js';

const port = Number(process.env.ORDERSTAR_TEST_PORT ?? 4173);

/** A full Chromium renders its address bar's menus for every test. This list replaces Playwright's. */
const UNWANTED = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'PreloadTopChromeWebUI',
  'HttpsUpgrades',
  'MediaRouter',
  'OptimizationHints',
  'PaintHolding',
  'Translate',
];

export default defineConfig({
  testDir: 'test/e2e',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  workers: process.env.CI ? 2 : 1,
  // A script can navigate within the moment in which the page marks its history entry, and so lose
  // a step that no reader would. A test that passes only at its second try is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  fullyParallel: true,
  reporter: 'line',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1280, height: 720 },
    // Or each test would download the whole site for use offline.
    serviceWorkers: 'block',
    launchOptions: {
      executablePath: findChromium(),
      args: [`--disable-features=${UNWANTED.join()}`],
    },
  },
  webServer: { command: `vite preview --host 127.0.0.1 --port ${port} --strictPort`, port },
});
