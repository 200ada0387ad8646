import { fileURLToPath } from 'node:url';
import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';

const cwd = fileURLToPath(new URL('../..', import.meta.url));

// Each *.bench.ts here is one topic: `npm run bench -- drag` runs drag.bench.ts alone.
export default defineConfig({
  ...base,
  testDir: '.',
  testMatch: '*.bench.ts',
  outputDir: `${cwd}/test-results/bench`,
  timeout: 300_000,
  workers: 1,
  retries: 0,
  fullyParallel: false,
  reporter: 'list',
  webServer: [base.webServer ?? []].flat().map((server) => ({ ...server, cwd })),
});
