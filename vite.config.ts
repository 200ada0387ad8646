import react from '@vitejs/plugin-react';
import { defaultClientConditions, type Plugin } from 'vite';
import { defineConfig } from 'vitest/config';
import { lessons, offline } from './scripts/lessons-plugin.ts';
import { policy } from './scripts/policy-plugin.ts';

/** The page, unlike a worker, can have its document decode `&name;`, and so needs no table. */
const entitiesByDocument: Plugin = {
  name: 'entities-by-document',
  apply: 'build',
  enforce: 'pre',
  resolveId: {
    filter: { id: /^decode-named-character-reference$/ },
    async handler(id, importer) {
      return (await this.resolve(id, importer))?.id.replace(/index\.js$/, 'index.dom.js');
    },
  },
};

export default defineConfig({
  base: './',
  cacheDir: '.cache/vite',
  plugins: [react(), lessons('lessons'), policy(), offline(), entitiesByDocument],
  // Plotly's modular build reads Node's `global` as it loads.
  define: { global: 'globalThis' },
  // The Markdown parser's build for browsers needs a document, which a worker lacks.
  resolve: { conditions: ['worker', ...defaultClientConditions] },
  worker: {
    format: 'es',
    rolldownOptions: {
      checks: { bundlerTimings: false },
      // So that a measurement can tell the workers' scripts from the page's.
      output: { chunkFileNames: 'assets/worker-[name]-[hash].js' },
    },
  },
  // As on a public file host, so that the tests can load the site into a sandboxed frame.
  preview: { cors: true },
  build: {
    outDir: 'dist/site',
    // Plotly is one piece of 1 MB. What loads first is held to a budget by test/e2e/loading.spec.ts.
    chunkSizeWarningLimit: 1200,
    // Reading the lessons is rightly most of the build's time.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    testTimeout: 120_000,
    // Files share their modules, so that mathjs and the catalogue load once in each worker.
    isolate: false,
    restoreMocks: true,
    maxWorkers: '100%',
  },
});
