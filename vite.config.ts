import react from '@vitejs/plugin-react';
import { defaultClientConditions } from 'vite';
import { defineConfig } from 'vitest/config';
import { lessons, offline } from './scripts/lessons-plugin.ts';
import { policy } from './scripts/policy-plugin.ts';

export default defineConfig({
  base: './',
  cacheDir: '.cache/vite',
  plugins: [react(), lessons('lessons'), policy(), offline()],
  // Plotly's modular build reads Node's `global` as it loads.
  define: { global: 'globalThis' },
  // The Markdown parser's build for browsers needs a document, which a worker lacks.
  resolve: { conditions: ['worker', ...defaultClientConditions] },
  worker: { format: 'es' },
  // As on a public file host, so that the tests can load the site into a sandboxed frame.
  preview: { cors: true },
  build: { outDir: 'dist/site' },
  test: { include: ['test/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
});
